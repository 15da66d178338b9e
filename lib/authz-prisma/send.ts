import { maySplitPolicyList } from "../authz/long-lists";
import { anchorOf } from "../authz/schema";
import { constantWhere } from "../authz/to-where";
import { type Filter, also, and, byKeys, identityOf, selecting, whereOf } from "./filter";
import type { Entity } from "./model";
import { type Prisma, type Row, type Table, tableOf } from "./prisma";

/** The same arguments, in a form that Prisma won't split into several statements if that could change the answer. */
export function keptWhole(model: Entity, args: Row): Row {
  if (!maySplitPolicyList(args)) return args;
  return { ...args, where: also(args.where, constantWhere(true, anchorOf(model.facts)), model) };
}

/** Sends a query to Prisma. Every query that has a policy's filter in it goes through here. */
export function send<Method extends keyof Table>(
  prisma: Prisma,
  model: Entity,
  method: Method,
  args: Row,
): ReturnType<Table[Method]> {
  return tableOf(prisma, model)[method](keptWhole(model, args)) as ReturnType<Table[Method]>;
}

export async function exists(prisma: Prisma, model: Entity, filter: Filter): Promise<boolean> {
  if (filter === false) return false;
  const select = selecting([anchorOf(model.facts)]);
  return (await send(prisma, model, "findFirst", { where: whereOf(model, filter), select })) !== null;
}

/** Finds the rows for an `updateMany` or a `deleteMany`, up to its `limit`. */
export function findLimited(prisma: Prisma, model: Entity, args: Row, limit: unknown): Promise<Row[]> {
  if (limit === undefined) return send(prisma, model, "findMany", args);
  // Prisma would count a negative `take` from the end.
  if (!Number.isInteger(limit) || Number(limit) < 0) throw new TypeError('"limit" must be a whole number, 0 or more.');
  return send(prisma, model, "findMany", { ...args, take: limit });
}

/** Reads these rows again, as far as they are still there and meet the filter. By default it selects every column. */
export async function findAgain(
  prisma: Prisma,
  model: Entity,
  rows: readonly Row[],
  filter: Filter = true,
  columns: readonly string[] = Object.keys(model.facts.columns),
): Promise<Row[]> {
  const select = selecting([...identityOf(model), ...columns]);
  const found: Row[] = [];
  for (const some of byKeys(model, rows)) {
    found.push(...(await send(prisma, model, "findMany", { where: whereOf(model, and([some, filter])), select })));
  }
  return found;
}
