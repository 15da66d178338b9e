import type { Code, Part } from "./example";
import type { Fault } from "./report";

/** The names that the sandbox's stack traces give to the visitor's two files. */
export const FILES = { policy: "policy.ts", data: "data.ts" };

/** The callers, and on the next line the records. */
export function dataOf({ callers, records }: Code): string {
  return `${callers}\n${records}`;
}

/** Turns a line of one of those files into a line of an editor. */
export function placeIn(code: Code, file: string, line: number): NonNullable<Fault["at"]> {
  const callerLines = code.callers.split("\n").length;
  const [part, within]: [Part, number] =
    file === FILES.policy
      ? ["policy", line]
      : line <= callerLines
        ? ["callers", line]
        : ["records", line - callerLines];
  return { part, line: Math.max(1, Math.min(within, code[part].split("\n").length)) };
}

/** Where an error belongs. The kit checks a policy's rules together, so for its errors the line is found by name. */
export function locate(code: Code, message: string, stack: string): Fault["at"] {
  const [, file, line] = /\b((?:policy|data)\.ts):(\d+)/.exec(stack) ?? [];
  const thrownAt = file === undefined ? undefined : placeIn(code, file, Number(line));

  const [, rule, stray] = /^Rule "(.*?)" (?:names "(.*?)")?/.exec(message) ?? [];
  if (rule !== undefined) return lineWith(code, "policy", `"${stray ?? rule}"`) ?? thrownAt;
  if (thrownAt) return thrownAt;

  const record = /^Can't decide whether ".*?" may \S+ "(.*?)"\. /.exec(message)?.[1];
  if (record !== undefined) return lineWith(code, "records", `"${record}"`) ?? lineWith(code, "records", `${record}:`);
  const part = /"(callers|records)"/.exec(message)?.[1] as Part | undefined;
  return part ? { part, line: 1 } : undefined;
}

function lineWith(code: Code, part: Part, text: string): Fault["at"] {
  const at = code[part].split("\n").findIndex((line) => line.includes(text));
  return at === -1 ? undefined : { part, line: at + 1 };
}
