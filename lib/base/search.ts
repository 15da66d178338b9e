import { dropInvisible } from "./invisible";
import { unique } from "./lists";

/**
 * Folds text for a `search` column, and a query to match one.
 *
 * SQLite's LIKE ignores case in ASCII only, PostgreSQL's never does, and Prisma escapes no wildcard.
 * So case is removed here, and `%`, `_` and `\` become private-use characters.
 * Stored columns hold the result, so a change here needs a step in scripts/upgrade.
 */
export function searchText(...parts: readonly (string | null | undefined)[]): string {
  const text = parts.filter(Boolean).join("\n").normalize("NFKC").toLowerCase().toUpperCase().normalize("NFKC");
  return withoutAccents(text.replace(/[%_\\]/g, (character) => String.fromCharCode(0xe000 + character.charCodeAt(0))));
}

/**
 * The words of a query, folded, longest first. A row matches if it has each of them, in any order. Commas separate words
 * too, except within a number, and punctuation around a word is dropped, so that a copied sentence finds its row.
 */
export function searchWords(query: string | undefined): string[] {
  const words = searchText(query)
    .split(/\s+|(?<!\d),|,(?!\d)/)
    .map((word) => word.replace(/^["“”(]+|["“”).:;!?]+$/g, "") || word);
  // A query of nothing but commas is a search for them.
  const sought = words.some(Boolean) ? words : searchText(query).split(/\s+/);
  return unique(sought.filter(Boolean)).sort((left, right) => right.length - left.length);
}

/** Whether each of `searchWords` is somewhere in these texts. */
export function hasEveryWord(words: readonly string[], ...texts: readonly (string | null | undefined)[]): boolean {
  const text = searchText(...texts);
  return words.every((word) => text.includes(word));
}

/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. The marks of other scripts are letters. */
const ACCENTS = /(?=\p{Mn})[\u0300-\u036f\u0591-\u05c7\u064b-\u0670]/gu;

/** What Unicode does not split into a letter and an accent, and the apostrophes that phones type. */
const PLAIN: Readonly<Record<string, string>> = {
  Ø: "O",
  Ł: "L",
  Đ: "D",
  Ð: "D",
  Ħ: "H",
  Æ: "AE",
  Œ: "OE",
  "’": "'",
  "‘": "'",
};

/** Takes text that is already in upper case. Turkish İ loses its dot here, so i, İ, ı and I are one letter. */
export function withoutAccents(text: string): string {
  return dropInvisible(text)
    .normalize("NFD")
    .replace(ACCENTS, "")
    .replace(/[^\0-\x7f]/g, (character) => PLAIN[character] ?? character)
    .normalize("NFC");
}
