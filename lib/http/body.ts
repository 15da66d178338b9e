import { parseJson } from "@/lib/authz-next/body";
import { LIMITS } from "@/lib/base/limits";
import { invalid } from "@/lib/base/problem";

export function parseShallowJson(body: Uint8Array, contentType: string | null, notJsonStatus?: number): unknown {
  const value = parseJson(body, contentType, notJsonStatus);
  if (nestsDeeper(value, LIMITS.jsonDepth)) throw invalid("", `JSON may be nested at most ${LIMITS.jsonDepth} deep.`);
  return value;
}

function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeper(inner, depth - 1));
}
