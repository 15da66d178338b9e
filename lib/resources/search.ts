import type { Where } from "@/lib/authz";
import { readAmount } from "@/lib/base/amounts";
import { LIMITS } from "@/lib/base/limits";
import { hasEveryWord } from "@/lib/base/search";

// Every list is searched in the same way: a row matches if each word of `q` is in one of its columns. A filter goes
// through the scoped client, so a column or a related record that is hidden from the caller matches nothing.

/** Where one word may be found. The word is folded, as by `searchText`. */
export type SearchIn = (word: string) => Where;

export function eachWord(words: readonly string[], searchIn: SearchIn): Where {
  return words.length === 0 ? {} : { AND: words.slice(0, LIMITS.searchWords).map(searchIn) };
}

/** A record whose `search` column has the word. */
export function hasWord(word: string): { search: { contains: string } } {
  return { search: { contains: word } };
}

/** For a column that is shown as one of a few labels: the filter of each label that has the word. */
export function byLabel(word: string, filters: Readonly<Record<string, Where>>): Where[] {
  return Object.entries(filters).flatMap(([label, where]) => (hasEveryWord([word], label) ? where : []));
}

/** For a column of cents: a filter for that amount, with either sign, if the word is one. */
export function byAmount(word: string, column: string): Where[] {
  const amount = readAmount(word);
  if ("error" in amount || Math.abs(amount.value) > LIMITS.cents) return [];
  return [{ [column]: { in: [amount.value, -amount.value] } }];
}
