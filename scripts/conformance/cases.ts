import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { Problem } from "@/lib/base/problem";
import { SetupError } from "@/lib/base/settings";

export interface Outcome {
  readonly name: string;
  /** What went wrong, or null if the case passed. */
  readonly failure: string | null;
}

export interface Case<Expected> {
  readonly request: unknown;
  readonly expected: Expected;
}

export function casesOf<Expected>(expected: z.ZodType<Expected>): z.ZodType<Case<Expected>[]> {
  return z.array(z.object({ request: z.unknown(), expected })).min(1);
}

export function readText(folder: string, name: string): string {
  const file = path.join(folder, name);
  if (!existsSync(file)) throw new SetupError(`${folder} has no ${name}; docs/api.md lists the files it needs.`);
  return readFileSync(file, "utf8");
}

export function readJson<Value>(folder: string, name: string, schema: z.ZodType<Value>): Value {
  const text = readText(folder, name);
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new SetupError(`${path.join(folder, name)} is not in the working group's format.`);
  }
}

/** Sends each request to a handler, and compares its answer with the published one. */
export async function runCases<Expected>(
  name: string,
  cases: readonly Case<Expected>[],
  answer: (request: unknown) => Promise<unknown>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const [at, { request, expected }] of cases.entries()) {
    const given = await Promise.resolve(request)
      .then(answer)
      .catch((error: unknown) => {
        if (error instanceof Problem) return `${error.status} ${error.message}`;
        throw error;
      });
    const failure = `expected ${JSON.stringify(expected)}, got ${JSON.stringify(given)}`;
    outcomes.push({ name: `${name} ${at + 1}`, failure: isDeepStrictEqual(given, expected) ? null : failure });
  }
  return outcomes;
}
