import { missing } from "../authz/problem";
import { type Residual, join } from "../authz/residual";
import { argumentsOf } from "./arguments";
import { NO_ROW, nullOn } from "./errors";
import { whereOf } from "./filter";
import { canFindTogether, findTogether } from "./find-together";
import { withoutOptional } from "./left-out";
import type { Model } from "./model";
import { assertSortable } from "./order";
import { planRead } from "./plan-read";
import type { Prisma, Row } from "./prisma";
import { LOADING, withoutUndefined } from "./selection";
import { exists, send } from "./send";
import { scopedFilter, uniqueIn, uniqueWhere } from "./where";

export const NARROWING = ["where", "orderBy", "cursor", "take", "skip"];
const FINDING = [...NARROWING, ...LOADING, "distinct", "can"];

type Find = "findMany" | "findFirst" | "findUnique" | "findFirstOrThrow" | "findUniqueOrThrow";

export function findMany(prisma: Prisma, model: Model, args: unknown): Promise<Row[]> {
  return find(prisma, model, listArguments(model, args, "findMany", FINDING), "findMany");
}

/** The arguments of a list, a count or an aggregate, without the conditions that are undefined. */
export function listArguments(model: Model, args: unknown, method: string, known: readonly string[]): Row {
  const query = argumentsOf(args, `${model.name}.${method}`, known);
  return query.where === undefined ? query : { ...query, where: withoutOptional(model, query.where) };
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
  const query = argumentsOf(args, `${model.name}.findUnique`, [...LOADING, "where", "can"]);
  const unique = uniqueIn(model, query.where);
  const alone = async (): Promise<Row | null> => (await find(prisma, model, query, method, unique))[0] ?? null;
  return canFindTogether(model, method) ? findTogether({ prisma, model, query, unique, alone }) : alone();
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
  const { selection, show } = planRead(model, query);
  const rows = query.cursor === undefined ? fromStart(model, query, model.view) : await narrowing(prisma, model, query);
  const args = Object.assign(rows, selection.args);
  // An extension must see the method that was called. Otherwise findFirst does for the others, and takes any filter.
  const isExact = method === "findMany" || model.client.extensions !== undefined;
  if (isExact && unique) args.where = uniqueWhere(model, unique, args.where as object);
  const result = await send(prisma, model, isExact ? method : "findFirst", args);
  return await show(prisma, Array.isArray(result) ? result : result === null ? [] : [result]);
}

/** The arguments that select rows, restricted to rows that the caller may view and that meet `also`. */
export async function narrowing(prisma: Prisma, model: Model, query: Row, also: Residual = true): Promise<Row> {
  const { orderBy, cursor, take, skip } = query;
  const required = join("all", [model.view, also]);
  const args = fromStart(model, query, required);
  if (cursor === undefined) return args;
  const start = uniqueIn(model, cursor);
  // Prisma reads the cursor's row even if the filter excludes it, which would reveal a hidden row's position.
  if (await exists(prisma, model, scopedFilter(model, cursor, required))) return { ...args, cursor: start };
  return withoutUndefined({ where: whereOf(model, false), orderBy, take, skip });
}

const PASSED_ON = ["orderBy", "distinct", "take", "skip"];

/** The same without the cursor. */
function fromStart(model: Model, query: Row, required: Residual): Row {
  assertSortable(model, query, required);
  const args: Row = { where: whereOf(model, scopedFilter(model, query.where, required)) };
  for (const name of PASSED_ON) if (query[name] !== undefined) args[name] = query[name];
  return args;
}
