import { isDeepStrictEqual } from "node:util";
import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { branchesOf, onlyKey } from "./branches";

/** The arguments of a Prisma `findMany`. */
export interface Query {
  readonly where: Where;
  readonly orderBy?: object;
  readonly take?: number;
}

/** A join table, such as the grants on accounts. It needs an index on (orgId, the user, `id`). */
export interface Link {
  /** The relation from the listed row to the join table. */
  readonly relation: string;
  /** The relation back, and its column. */
  readonly row: string;
  readonly id: string;
  readonly load: (query: Query) => Promise<readonly object[]>;
}

interface Table<Row> {
  readonly key: string;
  readonly load: (query: Query) => Promise<Row[]>;
  readonly link?: Link;
}

export interface PageRange {
  readonly cursor?: string;
  readonly take: number;
}

/**
 * Returns candidate ids for the newest `take` rows before the cursor, or null for no suggestion. The list may include
 * rows that the policy then refuses, but must not leave out any that the policy allows.
 */
export type Suggest = (caller: Caller, pageRange: PageRange) => Promise<readonly string[] | null>;

interface Wanted extends PageRange {
  readonly orgId: string;
  readonly where: Where;
  /** The search condition. No index covers it, so it is never split into branches. */
  readonly matching: Where;
  readonly suggested?: readonly string[] | null;
}

/** The newest rows that pass a filter: the newest from each of its branches, merged by id. */
export async function newestRows<Row extends object>(table: Table<Row>, wanted: Wanted): Promise<Row[]> {
  const { suggested, where, take } = wanted;
  if (suggested) {
    const rows = await table.load(pageQuery(table.key, [where, { [table.key]: { in: suggested } }], wanted));
    // If the policy refused some of a full list of suggestions, older rows may belong on this page.
    if (rows.length === take || suggested.length < take) return rows;
  }

  const found = new Map<string, Row>();
  for (const branch of branchesOf(wanted.where)) {
    const rows = await readBranch(table, [...branch, wanted.matching], wanted);
    for (const row of rows) found.set(valueOf(row, table.key), row);
  }
  const newestFirst = [...found].sort(([left], [right]) => (left < right ? 1 : -1));
  return newestFirst.slice(0, wanted.take).map(([, row]) => row);
}

async function readBranch<Row>({ key, load, link }: Table<Row>, conditions: Where[], wanted: Wanted): Promise<Row[]> {
  const ids = link && (await linkedIds(link, conditions, wanted));
  if (ids === undefined) return load(pageQuery(key, conditions, wanted));

  // The join table only suggests ids. Every condition is checked again on the rows themselves.
  const rows: Row[] = [];
  for (const some of batches(ids, LIMITS.idsPerQuery)) {
    rows.push(...(await load({ where: { AND: [...conditions, { [key]: { in: some } }] } })));
  }
  return rows;
}

/**
 * For a branch that uses the join table, reads the page's ids from the caller's few links instead of testing each row.
 */
async function linkedIds(link: Link, conditions: Where[], wanted: Wanted): Promise<string[] | undefined> {
  const linkCondition = (condition: Where): Where | undefined => onlyKey(onlyKey(condition, link.relation), "some");
  const step = conditions.find(linkCondition);
  if (step === undefined) return undefined;
  // Filter by the link's own tenant column. A join just for the tenant would make SQLite scan the listed table.
  const tenant = { orgId: { equals: wanted.orgId } };
  const rest = conditions.filter((one) => ![step, tenant, {}].some((known) => isDeepStrictEqual(one, known)));
  const ofRow = rest.length > 0 ? { [link.row]: { AND: rest } } : {};
  const links = await link.load(pageQuery(link.id, [tenant, linkCondition(step) ?? {}, ofRow], wanted));
  const ids = links.map((one) => valueOf(one, link.id));
  // Several links to one row would make the page come up short.
  return new Set(ids).size === ids.length ? ids : undefined;
}

function pageQuery(key: string, conditions: readonly Where[], { cursor, take }: Wanted): Query {
  const before = cursor ? [{ [key]: { lt: cursor } }] : [];
  return { where: { AND: [...conditions, ...before] }, orderBy: { [key]: "desc" }, take };
}

function valueOf(row: object, column: string): string {
  return String((row as Record<string, unknown>)[column]);
}
