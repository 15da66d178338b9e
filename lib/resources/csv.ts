import { stringify } from "csv-stringify/sync";
import { LIMITS } from "@/lib/base/limits";
import { Problem } from "@/lib/base/problem";
import type { ListQuery, Page } from "./paging";

export type Cell = string | number | null;

/** A download that spreadsheets read as UTF-8, and in which no text is run as a formula. */
export function csvResponse(name: string, header: readonly string[], rows: readonly (readonly Cell[])[]): Response {
  const text = stringify([header, ...rows], {
    bom: true,
    record_delimiter: "windows",
    quoted_string: true,
    cast: { string: asText },
  });
  return new Response(text, {
    headers: { "content-type": "text/csv; charset=utf-8", "content-disposition": `attachment; filename="${name}.csv"` },
  });
}

/** Only text gets the apostrophe that disables formulas. A negative amount is a number, and has to stay one. */
function asText(text: string): string {
  return /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
}

const BATCH = 500;

/** Every page of a list, so that an export holds exactly what the list would show. */
export async function everyPage<Item>(
  list: (query: Pick<ListQuery, "limit" | "cursor">) => Promise<Page<Item>>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await list({ limit: BATCH, cursor });
    items.push(...page.items);
    cursor = page.next ?? undefined;
    if (items.length > LIMITS.exportRows) {
      throw new Problem(
        413,
        `An export holds at most ${LIMITS.exportRows.toLocaleString("en-US")} rows. Narrow it with a filter.`,
      );
    }
  } while (cursor !== undefined);
  return items;
}
