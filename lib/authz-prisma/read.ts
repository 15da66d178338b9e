import { missing } from "../authz/problem";
import { type Residual, join } from "../authz/residual";
import { argumentsOf, listOf } from "./arguments";
import { holdsForEach } from "./decide";
import { NO_ROW, nullOn } from "./errors";
import { type Filter, whereOf } from "./filter";
import { hideUnreadable } from "./hide";
import { type Model, isColumn, isRelation } from "./model";
import { assertSortable } from "./order";
import type { Prisma, Row } from "./prisma";
import { SELECTING, planSelection, withoutUndefined } from "./selection";
import { send } from "./send";
import { scopedFilter, uniqueIn, uniqueWhere } from "./where";

export const NARROWING = ["where", "orderBy", "cursor", "take", "skip"];
const FINDING = [...NARROWING, ...SELECTING, "distinct", "can"];

type Find = "findMany" | "findFirst" | "findUnique" | "findFirstOrThrow" | "findUniqueOrThrow";

export function findMany(prisma: Prisma, model: Model, args: unknown): Promise<Row[]> {
  return find(prisma, model, argumentsOf(args, `${model.name}.findMany`, FINDING), "findMany");
}

export async function findFirst(
  prisma: Prisma,
  model: Model,
  args: unknown,
  method: Find = "findFirst",
): Promise<Row | null> {
  const [row] = await find(prisma, model, argumentsOf(args, `${model.name}.findFirst`, FINDING), method);
  return row ?? null;
}

export async function findUnique(
  prisma: Prisma,
  model: Model,
  args: unknown,
  method: Find = "findUnique",
): Promise<Row | null> {
  const query = argumentsOf(args, `${model.name}.findUnique`, [...SELECTING, "where", "can"]);
  const [row] = await find(prisma, model, query, method, uniqueIn(model, query.where));
  return row ?? null;
}

export async function findFirstOrThrow(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  return found(await findFirst(prisma, model, args, "findFirstOrThrow").catch(nullOn(NO_ROW)));
}

export async function findUniqueOrThrow(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  return found(await findUnique(prisma, model, args, "findUniqueOrThrow").catch(nullOn(NO_ROW)));
}

/** A hidden record and a missing one get the same 404. */
export function found(row: Row | null | undefined): Row {
  if (row === null || row === undefined) throw missing();
  return row;
}

async function find(prisma: Prisma, model: Model, query: Row, method: Find, unique?: Row): Promise<Row[]> {
  const actions = listOf(query.can).map(String);
  if (query.can !== undefined && (isColumn(model, "can") || isRelation(model, "can"))) {
    throw new TypeError(`${model.name} has a field named "can", so use authorize() or explain() instead.`);
  }
  const residuals = actions.map((action) => model.access.residual(action));
  const selection = planSelection(model, query, model.view, residuals);
  const args = { ...(await narrowing(prisma, model, query)), ...selection.args };
  // An extension must see the method that was called. Otherwise findFirst does for the others, and takes any filter.
  const isExact = method === "findMany" || model.client.extensions !== undefined;
  if (isExact && unique) args.where = uniqueWhere(model, unique, args.where as object);
  const result = await send(prisma, model, isExact ? method : "findFirst", args);
  const loaded = Array.isArray(result) ? result : result === null ? [] : [result];

  const decisions = await holdsForEach(prisma, model, loaded, residuals);
  const rows = await hideUnreadable(prisma, selection, loaded);
  if (query.can === undefined) return rows;
  for (const [index, row] of rows.entries()) {
    const can: Row = (row.can = {});
    for (const [at, action] of actions.entries()) can[action] = decisions[at]?.[index];
  }
  return rows;
}

/** The arguments that select rows, restricted to rows that the caller may view and that meet `also`. */
export async function narrowing(prisma: Prisma, model: Model, query: Row, also: Residual = true): Promise<Row> {
  const { orderBy, distinct, cursor, take, skip } = query;
  const required = join("all", [model.view, also]);
  assertSortable(model, query, required);
  const filter = scopedFilter(model, query.where, required);
  const start = cursor === undefined ? undefined : uniqueIn(model, cursor);
  // Prisma reads the cursor's row even if the filter excludes it, which would reveal a hidden row's position.
  if (cursor !== undefined && !(await exists(prisma, model, scopedFilter(model, cursor, required)))) {
    return withoutUndefined({ where: whereOf(model, false), orderBy, take, skip });
  }
  return withoutUndefined({ where: whereOf(model, filter), orderBy, distinct, cursor: start, take, skip });
}

async function exists(prisma: Prisma, model: Model, filter: Filter): Promise<boolean> {
  if (filter === false) return false;
  const select = { [String(model.facts.key[0])]: true };
  return (await send(prisma, model, "findFirst", { where: whereOf(model, filter), select })) !== null;
}
