import type { Residual } from "../authz/residual";
import { argumentsOf, assertValues, entriesOf, listOf } from "./arguments";
import { type Model, readable } from "./model";
import type { Prisma, Row } from "./prisma";
import { NARROWING, narrowing } from "./read";
import { withoutUndefined } from "./selection";
import { send } from "./send";

// An aggregate reveals the values in it. So each of these includes only the rows on which the caller may read every
// column that the query uses.

const TOTALS = ["_count", "_sum", "_avg", "_min", "_max"];

export async function count(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = argumentsOf(args, `${model.name}.count`, [...NARROWING, "select"]);
  const rows = await narrowing(prisma, model, query, guardOf(model, columnsOf(query.select)));
  return send(prisma, model, "count", withoutUndefined({ ...rows, select: query.select }));
}

export async function aggregate(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = argumentsOf(args, `${model.name}.aggregate`, [...NARROWING, ...TOTALS]);
  const totals = totalsIn(query);
  const rows = await narrowing(prisma, model, query, guardOf(model, Object.values(totals).flatMap(columnsOf)));
  return send(prisma, model, "aggregate", { ...rows, ...totals });
}

export async function groupBy(prisma: Prisma, model: Model, args: unknown): Promise<unknown> {
  const query = argumentsOf(args, `${model.name}.groupBy`, [
    "by",
    "where",
    "having",
    "orderBy",
    "take",
    "skip",
    ...TOTALS,
  ]);
  const { where, by, having, orderBy } = query;
  if (having !== undefined) assertValues(having, `the "having" of ${model.name}`);
  const used = [
    ...listOf(by).map(String),
    ...Object.values(totalsIn(query)).flatMap(columnsOf),
    ...columnsAcross(having, ["AND", "OR", "NOT"]),
    ...columnsAcross(orderBy, TOTALS),
  ];
  const rows = await narrowing(prisma, model, { where }, guardOf(model, used));
  return send(prisma, model, "groupBy", { ...withoutUndefined(query), ...rows });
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
