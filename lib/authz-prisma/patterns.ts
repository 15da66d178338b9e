import { invalid } from "../authz/problem";
import { isPlain, isReference, unsupported } from "./arguments";
import type { Model } from "./model";

// A database rejects a bad pattern only when it tries it on a row, and it may try a hidden row before the policy's
// filter. The error would then tell that the row is there, or what it holds. So no bad pattern is sent.

/** SQLite's limit is 50,000 bytes, with the wildcards that Prisma adds. */
const MAX_PATTERN_BYTES = 49_998;

const PATTERN_OPERATORS = /contains|with/i;

const SQLITE_JSON_PATH = /^\$(\.("[^"]*"|[^.["]+)|\[(\d+|#(-\d+)?)\])*$/;

/** One column's condition, in a form that can't fail on one row and pass on another. */
export function withSafePatterns(model: Model, column: string, condition: unknown, ignoresCase = false): unknown {
  if (!isPlain(condition)) return condition;
  const isLike = ignoresCase || condition.mode === "insensitive";
  const entries = Object.entries(condition).map(([operator, value]) => {
    if (operator === "not" && model.facts.columns[column]?.type === "String" && isPlain(value)) {
      return [operator, withSafePatterns(model, column, value, isLike)];
    }
    const isSqlite = model.client.provider === "sqlite";
    const endsPattern =
      ["endsWith", "string_ends_with"].includes(operator) || (isLike && ["equals", "not"].includes(operator));
    if (isReference(value) && (isSqlite ? PATTERN_OPERATORS.test(operator) : endsPattern)) {
      const advice = "A hidden row could hold a bad pattern, and the error would reveal it. Compare with a value.";
      throw unsupported(`a column as the pattern of "${operator}" on ${model.name}.${column}`, advice);
    }
    if (typeof value !== "string") return [operator, value];
    if (isSqlite) assertFitsSqlite(column, operator, value);
    return [operator, !isSqlite && endsPattern ? withLastBackslashEscaped(value) : value];
  });
  return Object.fromEntries(entries) as unknown;
}

function assertFitsSqlite(column: string, operator: string, value: string): void {
  if (operator === "path" && !SQLITE_JSON_PATH.test(value)) throw invalid(column, "This is not a JSON path.");
  if (PATTERN_OPERATORS.test(operator) && Buffer.byteLength(value) > MAX_PATTERN_BYTES) {
    throw invalid(column, `The text to search for is longer than ${MAX_PATTERN_BYTES} bytes.`);
  }
}

/** In PostgreSQL's LIKE a backslash escapes the next character, so one at the very end is an error. */
function withLastBackslashEscaped(pattern: string): string {
  let count = 0;
  while (pattern.at(-1 - count) === "\\") count++;
  return count % 2 === 1 ? `${pattern}\\` : pattern;
}
