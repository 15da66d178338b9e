import type { Decision } from "./table-cell";

/** One cell of an access table. */
export interface Cell extends Decision {
  readonly record: string;
  readonly caller: string;
  readonly action: string;
}

/**
 * Each record, and below it a line for each caller. Nothing is padded, so a change of access changes only its own line,
 * and `git diff` names the record above it.
 */
export function print(cells: readonly Cell[], records: readonly string[], callers: readonly string[]): string {
  const lineFor = (record: string, caller: string): string => {
    const allowed = cells.filter((cell) => cell.record === record && cell.caller === caller && cell.allowed);
    const actions = allowed.map(({ action, limit }) => (limit ? `${action} (${limit})` : action));
    return `  ${caller}: ${actions.join(", ") || "nothing"}`;
  };
  return records.flatMap((record) => [record, ...callers.map((caller) => lineFor(record, caller))]).join("\n");
}

/** Throws unless two tables have the same lines, whatever their indentation. */
export function assertSameText(actual: string, expected: string): void {
  const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);
  const [found, wanted] = [linesOf(actual), linesOf(expected)];
  if (found.join("\n") === wanted.join("\n")) return;

  let record = "";
  const differences = actual.split("\n").flatMap((line, at) => {
    if (!line.startsWith(" ")) record = line;
    return line.trim() === wanted[at] ? [] : `${record}\n  expected ${wanted[at]}\n  found    ${line.trim()}`;
  });
  const summary =
    found.length === wanted.length
      ? differences.join("\n")
      : `It has ${String(found.length)} lines, and ${String(wanted.length)} were expected.`;
  throw new Error(`The access table is not as expected.\n\n${summary}\n\nThe whole table is:\n\n${actual}\n`);
}
