import { z } from "zod";
import { id } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { invalid } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import type { Page } from "@/lib/endpoints/paging";
import type { Stretch } from "./decision-point";
import type { PageRequest } from "./schema";

/** Where a search had got to. It grants nothing, so it is not signed: a forged one only skips results. */
const bookmark = z.object({ search: z.string(), cursor: id, limit: z.int().min(1) });

/** Reads one page of a search. `terms` are what it asks, so that its token is of no use in another. */
export async function paged<Result>(
  terms: readonly string[],
  { token, limit: asked }: PageRequest = {},
  read: (stretch: Stretch) => Promise<Page<Result>>,
): Promise<{ page: { next_token: string }; results: Result[] }> {
  const search = digest(JSON.stringify(terms)).slice(0, 16);
  const from = token ? readToken(token, search) : undefined;
  const limit = Math.min(asked ?? from?.limit ?? Infinity, LIMITS.searchResults);
  const { items, next } = await read({ limit, cursor: from?.cursor });
  const nextToken =
    next === null ? "" : Buffer.from(JSON.stringify({ search, cursor: next, limit })).toString("base64url");
  return { page: { next_token: nextToken }, results: items };
}

function readToken(token: string, search: string): z.infer<typeof bookmark> {
  try {
    return bookmark.extend({ search: z.literal(search) }).parse(JSON.parse(Buffer.from(token, "base64url").toString()));
  } catch {
    throw invalid("page.token", "Must be the next_token of this same search.");
  }
}

/** A stretch of names that are already in memory. It goes on even if the cursor's own name has dropped out. */
export function stretchOf(names: readonly string[], { limit, cursor = "" }: Stretch): Page<string> {
  const rest = names.filter((name) => name > cursor).sort();
  const items = rest.slice(0, limit);
  return { items, next: rest.length > limit ? (items.at(-1) ?? null) : null };
}
