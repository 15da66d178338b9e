import type { Residual } from "../authz/residual";
import { entriesOf, isPlain, listOf } from "./arguments";
import { TOTALS, withoutOptional } from "./left-out";
import { type Model, readable } from "./model";
import type { Prisma, Row } from "./prisma";
import { NARROWING, listArguments, narrowing } from "./read";
import { withoutUndefined } from "./selection";
import { send } from "./send";
import { columnsReferredTo } from "./where";

// An aggregate reveals the values in it. So each of these includes only the rows on which the caller may read every
// column that the query uses.

export async function count(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = listArguments(model, args, "count", [...NARROWING, "select"]);
  const rows = await narrowing(prisma, model, query, guardOf(model, columnsOf(query.select)));
  return send(prisma, model, "count", withoutUndefined({ ...rows, select: query.select }));
}

export async function aggregate(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = listArguments(model, args, "aggregate", [...NARROWING, ...TOTALS]);
  const totals = totalsIn(query);
  const rows = await narrowing(prisma, model, query, guardOf(model, Object.values(totals).flatMap(columnsOf)));
  return send(prisma, model, "aggregate", { ...rows, ...totals });
}

export async function groupBy(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = listArguments(model, args, "groupBy", ["by", "where", "having", "orderBy", "take", "skip", ...TOTALS]);
  const { where, by, orderBy } = query;
  const given = withoutOptional(model, query.having);
  // An empty `having` crashes Prisma.
  const having = isPlain(given) && Object.keys(given).length === 0 ? undefined : given;
  const used = [
    ...(having === undefined ? [] : columnsReferredTo(model, having, `the "having" of ${model.name}`)),
    ...listOf(by).map(String),
    ...Object.values(totalsIn(query)).flatMap(columnsOf),
    ...columnsAcross(having, ["AND", "OR", "NOT"]),
    ...columnsAcross(orderBy, TOTALS),
  ];
  const rows = await narrowing(prisma, model, { where }, guardOf(model, used));
  return send(prisma, model, "groupBy", { ...withoutUndefined({ ...query, having }), ...rows });
}

function guardOf(model: Model, columns: readonly string[]): Residual {
  return readable(model, [...new Set(columns)], model.view);
}

function totalsIn(query: Row): Row {
  return Object.fromEntries(entriesOf(query, "A query").filter(([name]) => TOTALS.includes(name)));
}

/** The columns in `{ salary: true, _all: true }`. */
function columnsOf(total: unknown): string[] {
  if (total === undefined || total === true) return [];
  return entriesOf(total, "A total").flatMap(([name, wanted]) => (name === "_all" || wanted === false ? [] : name));
}

/** The columns that are named at the top of a clause, or beneath any of its `groups`. */
function columnsAcross(clause: unknown, groups: readonly string[]): string[] {
  return listOf(clause)
    .flatMap((part) => entriesOf(part, "A clause of groupBy"))
    .flatMap(([name, inner]) => (groups.includes(name) ? columnsAcross(inner, groups) : name));
}
