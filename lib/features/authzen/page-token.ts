import { z } from "zod";
import { id } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { invalid } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import type { Page } from "@/lib/resources";
import type { PageRange } from "./decision-point";
import type { PageRequest } from "./schema";

/** The position of a search. It grants nothing, so it isn't signed: a forged one only skips results. */
const bookmark = z.object({ search: z.string(), cursor: id.optional(), limit: z.int().min(0) });

/** Reads one page of a search. Its token works only with the same question and limit, as the standard asks. */
export async function paged<Result>(
  { page = {}, ...question }: { page?: PageRequest },
  read: (pageRange: PageRange) => Promise<Page<Result>>,
): Promise<{ page: { next_token: string }; results: Result[] }> {
  const search = digest(JSON.stringify(question, withSortedKeys)).slice(0, 16);
  const from = page.token ? readToken(page.token, search) : undefined;
  // The standard's own example leaves the limit out of later pages.
  const limit = Math.min(page.limit ?? from?.limit ?? Infinity, LIMITS.searchResults);
  if (from && from.limit !== limit) throw invalid("page.limit", "Must stay as it was on the first page.");
  const tokenFor = (cursor?: string): string =>
    Buffer.from(JSON.stringify({ search, cursor, limit })).toString("base64url");

  const { items, next } = await read({ limit: Math.max(limit, 1), cursor: from?.cursor });
  // A limit of 0 asks only whether there is anything. A token that led back to the same place would never end.
  if (limit === 0) return { page: { next_token: items.length > 0 && !from ? tokenFor() : "" }, results: [] };
  return { page: { next_token: next === null ? "" : tokenFor(next) }, results: items };
}

/** JSON objects are the same in whatever order their keys come. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
}

function readToken(token: string, search: string): z.infer<typeof bookmark> {
  try {
    return bookmark.extend({ search: z.literal(search) }).parse(JSON.parse(Buffer.from(token, "base64url").toString()));
  } catch {
    throw invalid("page.token", "Must be the next_token of this same search.");
  }
}

/** One page of names that are already in memory. It works even if the cursor's own name is no longer in the list. */
export function pageRangeOf(names: readonly string[], { limit, cursor = "" }: PageRange): Page<string> {
  const rest = names.filter((name) => name > cursor).sort();
  const items = rest.slice(0, limit);
  return { items, next: rest.length > limit ? (items.at(-1) ?? null) : null };
}
