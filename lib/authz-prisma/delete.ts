import { missing } from "../authz/problem";
import { join } from "../authz/residual";
import { argumentsOf, unsupported } from "./arguments";
import { intentOf, permitted, requireStored, stillRequired } from "./authorize";
import { unextended } from "./client";
import { BROKEN_FOREIGN_KEY, ChangedMeanwhile, NO_ROW, nullOn } from "./errors";
import { throughExtensions } from "./extensions";
import { also, and, computedIn, pick, selecting, whereOf } from "./filter";
import { assertNothingBelow } from "./hierarchy";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { SELECTING, planSelection } from "./selection";
import { send } from "./send";
import { mayHaveSideEffects, watchSideEffects } from "./side-effects";
import { atomically, inOneStatement, rehearse } from "./transaction";
import { scopedFilter, uniqueIn, uniqueWhere } from "./where";
import { readBack } from "./written";

// In this file, `passed` are the arguments as the client's extensions pass them on. Without extensions there are none.

export async function deleteOne(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.delete`, ["where", "action", ...SELECTING]);
  const unique = uniqueIn(model, query.where);
  const intent = intentOf(model, query.action ?? "delete");
  const required = join("all", [model.view, permitted(model.access, intent)]);
  const selection = planSelection(model, query, model.view);

  /** Returns the record as the caller may see it, and a function that deletes it. */
  const prepare = async (transaction: Prisma, passed?: Row): Promise<[Row, () => Promise<void>]> => {
    const client = unextended(transaction);
    const stored = await requireStored(client, model, query.where, intent);
    await assertNothingBelow(client, model, stored);
    const finish = await watchSideEffects(client, model, [stored]);
    const filter = and([pick(stored, model.facts.key), stillRequired(model, query.where, required, stored)]);
    const where = passed ? also(passed.where, filter, model) : uniqueWhere(model, unique, filter);
    const remove = async (): Promise<void> => {
      const removed = await send(client, model, "delete", { where, select: selecting(model.facts.key) }).catch(
        nullOn(NO_ROW),
      );
      // A condition that an extension added can rule the record out.
      if (removed === null) throw passed ? missing() : new ChangedMeanwhile();
      await finish?.();
    };
    return [await readBack(client, selection, stored, false), remove];
  };
  const run = (passed?: Row): Promise<Row> =>
    atomically(prisma, async (transaction) => {
      const [row, remove] = await prepare(transaction, passed);
      await remove();
      return row;
    });
  if (model.client.extensions === undefined) return run();

  // An extension's own write returns what it likes, and a hidden field can't be decided once its row is gone.
  let shown: Row | undefined;
  const check = (): Promise<unknown> =>
    rehearse(prisma, async (transaction) => {
      const [row, remove] = await prepare(transaction);
      shown = row;
      if (mayHaveSideEffects(model)) await remove();
    }).catch(nullOn(BROKEN_FOREIGN_KEY));
  const filter = scopedFilter(model, query.where, computedIn(model, required) === undefined ? required : model.view);
  const given = { where: uniqueWhere(model, unique, filter), ...selection.args };
  const write = { method: "delete", args: given, check, run, selection, instead: () => shown } as const;
  return found((await throughExtensions(prisma, model, write)) as Row | null);
}

export async function deleteMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const { where: own, action = "delete" } = argumentsOf(args, `${model.name}.deleteMany`, ["where", "action"]);
  if (model.facts.hierarchy)
    throw unsupported(`deleteMany on ${model.name}, which nests`, "Delete from the bottom up.");
  const filter = scopedFilter(model, own, join("all", [model.view, permitted(model.access, intentOf(model, action))]));
  const given = { where: whereOf(model, filter) };
  const isWatched = mayHaveSideEffects(model);

  const remove = async (transaction: Prisma, passed?: Row): Promise<{ count: number }> => {
    const client = unextended(transaction);
    const where = passed ? also(passed.where, filter, model) : given.where;
    if (!isWatched) return send(client, model, "deleteMany", { where });
    const rows = await send(client, model, "findMany", { where, select: selecting(model.facts.key) });
    const finish = await watchSideEffects(client, model, rows);
    const result = await send(client, model, "deleteMany", { where });
    await finish?.();
    return result;
  };
  const run = (passed?: Row): Promise<{ count: number }> => {
    const work = (transaction: Prisma): Promise<{ count: number }> => remove(transaction, passed);
    return isWatched ? atomically(prisma, work) : inOneStatement(prisma, model.client, work);
  };
  if (model.client.extensions === undefined) return run();

  const check = async (): Promise<unknown> => isWatched && rehearse(prisma, remove).catch(nullOn(BROKEN_FOREIGN_KEY));
  return throughExtensions(prisma, model, { method: "deleteMany", args: given, check, run }) as ReturnType<typeof run>;
}
