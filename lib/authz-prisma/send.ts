import { maySplitPolicyList } from "../authz/long-lists";
import { constantWhere } from "../authz/to-where";
import { type Filter, also, and, byKeys, selecting, whereOf } from "./filter";
import type { Entity } from "./model";
import { type Prisma, type Row, type Table, tableOf } from "./prisma";

/** The same arguments, in a form that Prisma won't split into several statements if that could change the answer. */
export function keptWhole(model: Entity, args: Row): Row {
  if (!maySplitPolicyList(args)) return args;
  return { ...args, where: also(args.where, constantWhere(true, String(model.facts.key[0])), model) };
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

/** Reads these rows again, as far as they are still there and meet the filter. By default it selects every column. */
export async function findAgain(
  prisma: Prisma,
  model: Entity,
  rows: readonly Row[],
  filter: Filter = true,
  columns: readonly string[] = Object.keys(model.facts.columns),
): Promise<Row[]> {
  const select = selecting([...model.facts.key, ...columns]);
  const found: Row[] = [];
  for (const some of byKeys(model, rows)) {
    found.push(...(await send(prisma, model, "findMany", { where: whereOf(model, and([some, filter])), select })));
  }
  return found;
}
