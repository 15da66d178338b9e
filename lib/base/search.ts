/**
 * Folds text for a `search` column, and a query to match one.
 *
 * SQLite's LIKE ignores case in ASCII only, PostgreSQL's never does, and Prisma escapes no
 * wildcard. So case is removed here, and `%`, `_` and `\` become private-use characters.
 * Turkish pairs i with İ and ı with I, so all four are one letter.
 */
export function searchText(...parts: readonly (string | null | undefined)[]): string {
  return parts
    .filter(Boolean)
    .join("\n")
    .normalize("NFKC")
    .toLowerCase()
    .toUpperCase()
    .normalize("NFKC")
    .replaceAll("İ", "I")
    .replace(/[%_\\]/g, (character) => String.fromCharCode(0xe000 + character.charCodeAt(0)));
}
