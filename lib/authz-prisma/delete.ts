import { missing } from "../authz/problem";
import { join } from "../authz/residual";
import { argumentsOf } from "./arguments";
import { type Intent, intentOf, permitted, requireStored, stillRequired } from "./authorize";
import { unextended } from "./client";
import { BROKEN_FOREIGN_KEY, ChangedMeanwhile, NO_ROW, nullOn } from "./errors";
import { throughExtensions } from "./extensions";
import { also, and, byKeys, computedIn, pick, selecting, whereOf } from "./filter";
import { assertNothingBelow } from "./hierarchy";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { LOADING, planSelection, withoutUndefined } from "./selection";
import { findAgain, findLimited, send } from "./send";
import { mayHaveSideEffects, watchSideEffects } from "./side-effects";
import { atomically, inOneStatement, isSnapshot, rehearse } from "./transaction";
import { atVersion, seenVersion } from "./version";
import { bulkFilter, scopedFilter, uniqueIn, uniqueWhere } from "./where";
import { tellAfter, tellBefore, unwatched } from "./write-hooks";
import { readBack } from "./written";

// In this file, `passed` are the arguments as the client's extensions pass them on. Without extensions there are none.

export async function deleteOne(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.delete`, ["where", "action", "version", ...LOADING]);
  const unique = uniqueIn(model, query.where);
  const intent = { ...intentOf(model, query.action ?? "delete"), version: seenVersion(model, query.version) };
  const current = atVersion(model, intent.version);
  const required = join("all", [model.view, permitted(model.access, intent)]);
  const selection = planSelection(model, query, model.view);

  /** Returns the record as the caller may see it, and a function that deletes it. */
  const prepare = async (transaction: Prisma, model: Model, passed?: Row): Promise<[Row, () => Promise<void>]> => {
    const client = unextended(transaction);
    const stored = await requireStored(client, model, query.where, intent);
    // The hook comes first, so that it can move what is below the record.
    await tellBefore(client, model, intent, [stored]);
    await assertNothingBelow(client, model, stored);
    const finish = await watchSideEffects(client, model, [stored]);
    const filter = and([pick(stored, model.facts.key), stillRequired(model, query.where, required, stored), current]);
    const where = passed ? also(passed.where, filter, model) : uniqueWhere(model, unique, filter);
    const remove = async (): Promise<void> => {
      const removed = await send(client, model, "delete", { where, select: selecting(model.facts.key) }).catch(
        nullOn(NO_ROW),
      );
      // A condition that an extension added can rule the record out.
      if (removed === null) throw passed ? missing() : new ChangedMeanwhile();
      await finish?.();
      await tellAfter(client, model, intent, [[stored, null]]);
    };
    return [await readBack(client, selection, stored, false), remove];
  };
  const run = (passed?: Row): Promise<Row> =>
    atomically(prisma, async (transaction) => {
      const [row, remove] = await prepare(transaction, model, passed);
      await remove();
      return row;
    });
  if (model.client.extensions === undefined) return run();

  // An extension's own write returns what it likes, and a hidden field can't be decided once its row is gone.
  let shown: Row | undefined;
  const check = (): Promise<unknown> =>
    rehearse(prisma, async (transaction) => {
      const [row, remove] = await prepare(transaction, unwatched(model));
      shown = row;
      if (mayHaveSideEffects(model)) await remove();
    }).catch(nullOn(BROKEN_FOREIGN_KEY));
  const filter = scopedFilter(model, query.where, computedIn(model, required) === undefined ? required : model.view);
  const given = { where: uniqueWhere(model, unique, and([filter, current])), ...selection.args };
  const write = { method: "delete", args: given, check, run, selection, instead: () => shown } as const;
  return found((await throughExtensions(prisma, model, write)) as Row | null);
}

export async function deleteMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.deleteMany`, ["where", "action", "limit"]);
  const intent = intentOf(model, query.action ?? "delete");
  const allowed = permitted(model.access, intent);
  const filter = bulkFilter(model, query.where, join("all", [model.view, allowed]));
  const given = withoutUndefined({ where: whereOf(model, filter), limit: query.limit });
  const isWatched = model.facts.hierarchy !== undefined || mayHaveSideEffects(model);

  const run = (passed?: Row): Promise<{ count: number }> => {
    const { limit } = passed ?? given;
    const where = passed ? also(passed.where, filter, model) : whereOf(model, filter);
    if (isWatched || model.watcher || limit !== undefined)
      return atomically(prisma, (inner) => checkAndDelete(inner, model, intent, where, limit));
    return inOneStatement(prisma, model.client, (client) => send(unextended(client), model, "deleteMany", { where }));
  };
  if (model.client.extensions === undefined) return run();

  const rehearsal = (inner: Prisma): Promise<unknown> =>
    checkAndDelete(inner, unwatched(model), intent, whereOf(model, filter), query.limit);
  const check = async (): Promise<unknown> =>
    isWatched && rehearse(prisma, rehearsal).catch(nullOn(BROKEN_FOREIGN_KEY));
  return throughExtensions(prisma, model, { method: "deleteMany", args: given, check, run }) as ReturnType<typeof run>;
}

async function checkAndDelete(
  transaction: Prisma,
  model: Model,
  intent: Intent,
  where: object,
  limit: unknown,
): Promise<{ count: number }> {
  const client = unextended(transaction);
  const { key, hierarchy, columns } = model.facts;
  const needsRows = hierarchy !== undefined || model.watcher !== undefined;
  const rows = await findLimited(
    client,
    model,
    { where, select: selecting(needsRows ? Object.keys(columns) : key) },
    limit,
  );
  await tellBefore(client, model, intent, rows);
  await assertNothingBelow(client, model, rows);
  const finish = await watchSideEffects(client, model, rows);

  // Only the rows that were checked may go. In a snapshot they still match, whatever an earlier statement has deleted.
  const isFixed = isSnapshot(transaction, model.client);
  const isWhole = limit === undefined && !model.watcher && (isFixed || !hierarchy);
  let count = 0;
  for (const some of isWhole ? [where] : byKeys(model, rows).map((keys) => and([keys, isFixed || where]))) {
    count += (await send(client, model, "deleteMany", { where: some })).count;
  }
  if (needsRows && (await findAgain(client, model, rows, true, [])).length > 0) throw new ChangedMeanwhile();
  await finish?.();
  await tellAfter(
    client,
    model,
    intent,
    rows.map((row) => [row, null]),
  );
  return { count };
}
