import type { Caller } from "@/lib/access";
import { NOBODY } from "@/lib/access/caller";
import type { Permission } from "@/lib/access/permissions";
import { BUILT_IN_ROLES } from "@/lib/access/roles";

export interface ProductRow {
  readonly id: string;
  readonly orgId: string;
  readonly creatorId: string;
  readonly categoryId: string | null;
  readonly archived: boolean;
}

/** May the caller that it was made for update this product? */
export type Decide = (row: ProductRow) => boolean;

export interface Engine {
  readonly name: string;
  readonly bind: (caller: Caller) => Decide;
}

/** Decoded from bytes, as a database driver's strings are. V8 compares concatenated ones more slowly. */
const uuid = (kind: number, count: number): string =>
  Buffer.from(`0199c82c-c000-7000-800${kind}-${String(count).padStart(12, "0")}`).toString();
const org = (count: number): string => uuid(1, count);
const user = (count: number): string => uuid(2, count);
const category = (count: number): string => uuid(3, count);

function holderOf(role: keyof typeof BUILT_IN_ROLES): Caller {
  return {
    ...NOBODY,
    orgId: org(0),
    id: user(0),
    via: "session",
    member: true,
    roles: new Set([role]),
    permissions: new Set<Permission>(BUILT_IN_ROLES[role].permissions),
    categoryIds: [category(0), category(1), category(2)],
  };
}

/** The caller who is timed. An editor's answer depends on every column, so nothing folds to a constant. */
export const EDITOR = holderOf("editor");

/** The callers that every engine must agree on before it is timed. */
export const CALLERS = [EDITOR, holderOf("viewer"), holderOf("member"), holderOf("manager"), holderOf("admin")];

/** The same 1,000 rows on each call, as new objects. Some are archived, uncategorized or another tenant's. */
export function products(): ProductRow[] {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
  return Array.from({ length: 1000 }, (_, at) => ({
    id: uuid(4, at),
    orgId: org(below(20) === 0 ? 1 : 0),
    creatorId: user(below(4)),
    categoryId: below(5) === 0 ? null : category(below(8)),
    archived: below(10) === 0,
  }));
}
