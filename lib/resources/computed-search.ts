import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { LIMITS } from "@/lib/base/limits";
import { hasEveryWord, searchWords } from "@/lib/base/search";
import type { ListQuery, Page } from "./paging";
import type { Decided, Records } from "./records";

type Texts = readonly (string | null | undefined)[];

/** A search of columns that are computed for the caller, such as a role's label, which the database can't match. */
export interface ComputedSearch<Item> {
  /** Spares reading rows that can't match. It must leave out none that does. */
  readonly candidates?: Where;
  /** For each item, what the list shows of it beyond its `search` column. */
  readonly textsOf: (items: readonly Item[]) => readonly Texts[] | Promise<readonly Texts[]>;
}

/** Reads candidates, newest first, until a page of them has every word of `q`. */
export async function scanForWords<Row extends object, Item>(
  records: Pick<Records<Row, string, Item>, "rows" | "present" | "idOf">,
  caller: Caller,
  scope: Where,
  { limit, cursor, q }: ListQuery,
  { candidates = {}, textsOf }: ComputedSearch<Item>,
): Promise<Page<Item>> {
  const words = searchWords(q);
  const matches: Decided<Row>[] = [];
  let next: string | null | undefined = cursor;
  for (let seen = 0; next !== null && matches.length <= limit && seen < LIMITS.rowsSearched;) {
    // Most searches have few candidates, or soon fill their page.
    const batch = seen === 0 ? limit + 1 : LIMITS.idsPerQuery;
    const page = await records.rows(caller, scope, { limit: batch, cursor: next, q, matching: candidates });
    const texts = await textsOf(page.items.map((row) => records.present(caller, row)));
    const stored = (row: object): string | undefined => (row as { search?: string }).search;
    matches.push(...page.items.filter((row, at) => hasEveryWord(words, stored(row), ...(texts[at] ?? []))));
    [seen, next] = [seen + page.items.length, page.next];
  }
  const last = matches.length > limit ? matches[limit - 1] : undefined;
  return {
    items: matches.slice(0, limit).map((row) => records.present(caller, row)),
    next: last ? records.idOf(last) : (next ?? null),
  };
}
