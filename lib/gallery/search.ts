import { searchText } from "@/lib/base/search";
import type { Pattern } from "./pattern";
import { textOf } from "./sentences";

/** Offered as links on the index. */
export const TERMS = ["RBAC", "ABAC", "ReBAC", "IDOR", "impersonation", "multi-tenant"];

const FILLER = new Set(
  "a an and can do for from how i in is it let may my of on or should the their to with".split(" "),
);

function wordsOf(...texts: readonly string[]): string[] {
  return (
    searchText(...texts)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** "editing" and "edits" should both find "edit". */
function stemOf(word: string): string {
  return word.replace(/(?<=.{4})(ing|ed|es|e|s)$/, "");
}

/** A pattern's words, from those that say least about it to those that say most. */
function fieldsOf({ id, title, keywords, problem, rule, mistake, aspNet }: Pattern): string[][] {
  return [
    wordsOf(...rule.map(textOf), mistake.text, aspNet),
    wordsOf(problem),
    wordsOf(...keywords),
    wordsOf(id, title),
  ];
}

/**
 * The patterns that have the most of a query's words, and at least half of them.
 * Those that have them in a title or a keyword come first.
 */
export function search(patterns: readonly Pattern[], query: string): Pattern[] {
  const stems = wordsOf(query)
    .filter((word) => !FILLER.has(word))
    .map(stemOf);
  const scored = patterns.map((pattern) => {
    const fields = fieldsOf(pattern);
    const weights = stems.map((stem) => 1 + fields.findLastIndex((words) => words.some((one) => one.startsWith(stem))));
    return { pattern, found: weights.filter(Boolean).length, score: weights.reduce((sum, one) => sum + one, 0) };
  });
  const needed = Math.max(1, stems.length / 2, ...scored.map(({ found }) => found));
  return scored
    .filter(({ found }) => found >= needed)
    .sort((left, right) => right.score - left.score)
    .map(({ pattern }) => pattern);
}
