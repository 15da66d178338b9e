import { missing } from "../authz/problem";
import { checkAfterUpdate } from "./after-update";
import { assertPermitted, intentOf } from "./authorize";
import type { Call } from "./call";
import { unextended } from "./client";
import { filterOf, pick, selecting, textOf } from "./filter";
import { type Model, relationOf } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import type { Owner } from "./related";
import { findAgain } from "./send";
import { atomically } from "./transaction";
import { tellAfter, tellBefore } from "./write-hooks";

export interface Links {
  readonly connect?: readonly Row[];
  readonly disconnect?: readonly Row[];
}

/**
 * The single write for an implicit many-to-many relation, whose table has no model and so no policy. It is checked as
 * an update of the relation's field on both ends: before the links change, and again afterwards.
 */
export async function link(
  call: Call,
  owner: Owner,
  name: string,
  links: Links,
  action: unknown = "update",
): Promise<void> {
  const { target, back } = relationOf(owner.model, name);
  const { connect = [], disconnect = [] } = links;
  const others = [...new Map([...connect, ...disconnect].map((row) => [textOf(row, target.facts.key), row])).values()];
  const key = pick(owner.row, owner.model.facts.key);
  const keysOf = (rows: readonly Row[]): Row[] => rows.map((row) => pick(row, target.facts.key));
  const data = { [name]: { disconnect: keysOf(disconnect), connect: keysOf(connect) } };

  const change = (own: Model, other: Model): Promise<{ count: number }> =>
    atomically(unextended(call.prisma), async (transaction) => {
      const checkOwn = await checkEnd(transaction, own, [key], action, name);
      const checkOthers = await checkEnd(transaction, other, others, "update", back);
      await tableOf(transaction, own).update({ where: key, data, select: selecting(own.facts.key) });
      await checkOwn();
      await checkOthers();
      return { count: others.length };
    });

  await call.write(owner.model.name, action, [name], async (own) => {
    if (others.length === 0) await change(own, target);
    else await call.write(target.name, "update", [back], (other) => change(own, other));
    return key;
  });
}

/** Throws unless the field may be updated on each of these records. Returns the same check for after the change. */
async function checkEnd(
  prisma: Prisma,
  model: Model,
  records: readonly Row[],
  action: unknown,
  field: string,
): Promise<() => Promise<void>> {
  if (records.length === 0) return () => Promise.resolve();
  const { key } = model.facts;
  const intent = intentOf(model, action, [field]);
  const isMade = (row: Row): boolean => model.made?.has(model.name, pick(row, key)) === true;
  const rows = [
    ...(await findAgain(prisma, model, records.filter(isMade))),
    ...(await findAgain(
      prisma,
      model,
      records.filter((row) => !isMade(row)),
      filterOf(model, model.view),
    )),
  ];
  if (rows.length < records.length) throw missing();
  await assertPermitted(prisma, model, model.access, intent, rows);

  const doing = { action: intent.action, fields: [field] };
  await tellBefore(prisma, model, doing, rows);
  const check = await checkAfterUpdate(prisma, model, model.access.afterChange(), intent, rows);
  return async () => {
    await check(rows, (row) => row);
    await tellAfter(
      prisma,
      model,
      doing,
      rows.map((row) => [row, row]),
    );
  };
}
