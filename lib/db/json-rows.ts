import { type Sql, raw, sqltag as sql } from "@prisma/client/runtime/client";
import { settings } from "@/lib/base/settings";

/**
 * A subquery that gives all the rows of `query` as one JSON text, in no certain order. The drivers and Prisma take
 * several times longer over hundreds of rows than over one. `columns` are names in the code, never a user's input.
 */
export function asJson(columns: readonly string[], query: Sql): Sql {
  const pairs = raw(columns.map((column) => `'${column}', found."${column}"`).join(", "));
  return settings().databaseUrl === undefined
    ? sql`(SELECT json_group_array(json_object(${pairs})) FROM (${query}) AS found)`
    : sql`(SELECT coalesce(json_agg(json_build_object(${pairs})), '[]')::text FROM (${query}) AS found)`;
}

/** Those rows, in the order of their ids. */
export function fromJson<Row extends { readonly id: string }>(text: string): Row[] {
  return (JSON.parse(text) as Row[]).sort((left, right) => (left.id < right.id ? -1 : 1));
}
