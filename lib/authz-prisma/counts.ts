import { valuesIn } from "../authz/long-lists";
import { isImplicit } from "../authz/schema";
import { storedTableOf } from "./catalog";
import { type Filter, and, byKeys, textOf, whereOf } from "./filter";
import type { Relation } from "./model";
import type { Prisma, Row } from "./prisma";
import { send } from "./send";

// For `_count`, Prisma groups the whole related table, however few rows the query returns. So the scoped client counts
// in a statement of its own, which names the rows that were loaded.

/** A statement on SQLite takes 999 values, and the keys may need 600 of them. */
const MOST_VALUES = 350;

/** With more batches of keys than this, one pass over the table is safer: the foreign key may have no index. */
const MOST_BATCHES = 5;

/** Other types of key can be stored in several forms, which only a join would match. */
const PLAIN_KEYS = ["String", "Int", "BigInt", "Enum"];

/** Whether `countRelated` can stand in for Prisma's count. An extension must see the query as it was written. */
export function canCountApart(list: Relation, filter: Filter): boolean {
  const { client, facts } = list.target;
  return (
    client.extensions === undefined &&
    !isImplicit(list) &&
    list.references.every((column) => PLAIN_KEYS.includes(String(facts.columns[column]?.type))) &&
    valuesIn(filter) <= MOST_VALUES
  );
}

/** How many rows of each parent's list meet the filter. */
export async function countRelated(
  prisma: Prisma,
  { target, columns, references }: Relation,
  filter: Filter,
  parents: readonly Row[],
): Promise<number[]> {
  const keys = parents.map((parent) =>
    Object.fromEntries(references.map((column, at) => [column, parent[String(columns[at])]])),
  );
  // Nothing points at a key that is null.
  const wanted = new Map(
    keys.filter((key) => !Object.values(key).includes(null)).map((key) => [textOf(key, references), key]),
  );
  const batches = filter === false ? [] : byKeys(target, [...wanted.values()], references);
  const isWholeTable = batches.length > MOST_BATCHES && (await comparesExactly());

  const counts = new Map<string, number>();
  for (const some of isWholeTable ? [true] : batches) {
    const args = { by: references, where: whereOf(target, and([some, filter])), _count: true };
    for (const group of (await send(prisma, target, "groupBy", args)) as Row[]) {
      counts.set(textOf(group, references), group._count as number);
    }
  }

  // The database has taken two spellings for one key, so only it can say whose those rows are.
  if (!isWholeTable && [...counts.keys()].some((text) => !wanted.has(text))) {
    for (const [text, key] of wanted) {
      counts.set(text, (await send(prisma, target, "count", { where: and([key, filter]) })) as number);
    }
  }
  return keys.map((key) => textOf(key, references)).map((text) => (wanted.has(text) ? (counts.get(text) ?? 0) : 0));

  async function comparesExactly(): Promise<boolean> {
    const { exact } = await storedTableOf(prisma, target);
    return references.every((column) => exact.has(column) || target.facts.columns[column]?.type === "BigInt");
  }
}
