import { Problem } from "../authz/problem";
import { pick } from "./filter";
import { hideUnreadable } from "./hide";
import { type Prisma, type Row, tableOf } from "./prisma";
import { found } from "./read";
import type { Selection } from "./selection";

/** The result of an allowed write: the row, without any field or related record that the caller may not read. */
export async function readBack(prisma: Prisma, selection: Selection, stored: Row): Promise<Row> {
  const { model, args } = selection;
  const isWhole = Object.keys(args).length === 0;
  const where = pick(stored, model.facts.key);
  const row = isWhole ? stored : found(await tableOf(prisma, model).findFirst({ where, ...args }));
  await hideUnreadable(prisma, selection, [row]);
  return row;
}

/** For a record that passed its check, but was changed by someone else before the write. */
export function changedMeanwhile(): Problem {
  return new Problem(409, "Someone else changed this at the same moment. Try again.");
}
