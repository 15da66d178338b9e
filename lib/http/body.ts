import { LIMITS } from "@/lib/base/limits";
import { Problem, invalid } from "@/lib/base/problem";

export function tooLarge(): Problem {
  return new Problem(413, `A request body holds at most ${LIMITS.bodyBytes / 1024} KiB.`);
}

/** Counts bytes as they come, since a chunked body declares no length. */
export async function readBody(request: Request): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LIMITS.bodyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** An empty body counts as `{}`, for requests such as DELETE that have nothing to say. */
export function parseJson(body: Uint8Array, contentType: string | null, notJsonStatus = 415): unknown {
  if (body.length === 0) return {};
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType ?? "")) {
    throw new Problem(notJsonStatus, "Send the body as application/json.");
  }
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    throw invalid("", "The body is not valid JSON in UTF-8.");
  }
  if (nestsDeeper(value, LIMITS.jsonDepth)) throw invalid("", `JSON may be nested at most ${LIMITS.jsonDepth} deep.`);
  return value;
}

function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeper(inner, depth - 1));
}
