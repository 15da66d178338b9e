import { isDeepStrictEqual } from "node:util";
import { missing } from "../authz/problem";
import { storedArguments } from "./added";
import { argumentsOf } from "./arguments";
import { requireStored, stillRequired } from "./authorize";
import { storedTableOf } from "./catalog";
import { type Change, changeOf, changeRows } from "./change";
import { isExtended, isReplaced, unextended } from "./client";
import { ChangedMeanwhile, NO_ROW, nullOn } from "./errors";
import { goesThroughExtensions, throughExtensions, writerFor } from "./extensions";
import { type Filter, also, and, byKeys, computedIn, pick, selecting, whereOf } from "./filter";
import { hideUnreadable, mayNeedQuery } from "./hide";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { LOADING, SELECTING, type Selection, planSelection, withoutUndefined } from "./selection";
import { findLimited, send } from "./send";
import { atomically, fromOneState, inOneStatement, rehearse } from "./transaction";
import { atVersion } from "./version";
import { bulkFilter, followsRelation, scopedFilter, uniqueIn, uniqueWhere } from "./where";
import { unwatched } from "./write-hooks";
import { asStored, keepingKey, planReadBack, readBack, readBackAll } from "./written";

// In this file, `passed` are the arguments as the client's extensions pass them on. Without extensions there are none.

export const UPDATING = ["where", "data", "action", "version", ...LOADING];

export async function update(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.update`, UPDATING);
  const unique = uniqueIn(model, query.where);
  const change = changeOf(model, query);
  const isComputed = computedIn(model, change.required) !== undefined;
  const allowed = scopedFilter(model, query.where, isComputed ? model.view : change.required);
  const filter =
    change.intent.version === undefined ? allowed : and([allowed, atVersion(model, change.intent.version)]);

  const planned = { query, unique, change, filter };
  if (goesThroughExtensions(model, "update")) return updateExtended(prisma, model, planned);
  return await runUpdate(prisma, model, planned);
}

interface Planned {
  readonly query: Row;
  /** The part of its `where` that names the record. */
  readonly unique: Row;
  readonly change: Change;
  /** The caller's `where` with the policy's. */
  readonly filter: Filter;
}

async function runUpdate(prisma: Prisma, model: Model, planned: Planned, passed?: Row): Promise<Row> {
  const { query, unique, change, filter } = planned;
  const isOpaque = await isOpaqueWrite(prisma, model, "update", change, passed);
  if (change.keepsDecision && !isOpaque && !model.watcher && filter !== false) {
    const where = passed ? also(passed.where, filter, model) : uniqueWhere(model, unique, filter);
    const row = await updateIfPermitted(prisma, model, query, { where, data: change.data });
    if (row !== null) return row;
  }
  return atomically(prisma, (transaction) => checkAndUpdate(transaction, model, query, change, isOpaque, passed));
}

async function updateExtended(prisma: Prisma, model: Model, planned: Planned): Promise<Row> {
  const { query, unique, change, filter } = planned;
  const run = (passed: Row): Promise<Row> => runUpdate(prisma, model, planned, passed);
  const check = async (): Promise<unknown> =>
    change.keepsDecision && !(await isOpaqueWrite(prisma, model, "update", change))
      ? fromOneState(prisma, (reader) => requireStored(reader, model, query.where, change.intent))
      : rehearse(prisma, (transaction) => checkAndUpdate(transaction, unwatched(model), query, change, true));
  const selection = planSelection(model, query, true);
  const given = { where: uniqueWhere(model, unique, filter), data: change.data, ...selection.args };
  return found(
    (await throughExtensions(prisma, model, { method: "update", args: given, check, run, selection })) as Row,
  );
}

/** Whether something other than the caller's `data` may decide what is stored. */
async function isOpaqueWrite(
  prisma: Prisma,
  model: Model,
  method: string,
  { data }: Change,
  passed?: Row,
): Promise<boolean> {
  if (isReplaced(model.client, model.name, method)) return true;
  if (passed !== undefined && !isDeepStrictEqual(passed.data, data)) return true;
  return (await storedTableOf(prisma, model)).changesItself;
}

/** The fast path: one statement both checks and updates. If it matches no row, `checkAndUpdate` finds the reason. */
function updateIfPermitted(prisma: Prisma, model: Model, query: Row, args: Row): Promise<Row | null> {
  const selection = planSelection(model, query, model.view);
  // If a second query failed, the first would have to be taken back.
  if (mayNeedQuery(selection)) return atomically(prisma, (client) => sendUpdate(client, selection, args));
  if (!followsRelation(model, args.where)) return sendUpdate(prisma, selection, args);
  return inOneStatement(prisma, model.client, (client) => sendUpdate(client, selection, args));
}

async function sendUpdate(prisma: Prisma, selection: Selection, { where, data }: Row): Promise<Row | null> {
  const writer = unextended(prisma);
  const args = { where, data, ...storedArguments(selection) };
  const row = await send(writer, selection.model, "update", args).catch(nullOn(NO_ROW));
  return row && found((await hideUnreadable(writer, selection, [row]))[0]);
}

async function checkAndUpdate(
  transaction: Prisma,
  model: Model,
  query: Row,
  change: Change,
  isOpaque: boolean,
  passed?: Row,
): Promise<Row> {
  const selection = planSelection(model, query, true);
  const before = await requireStored(transaction, model, query.where, change.intent);
  const filter = and([
    pick(before, model.facts.key),
    stillRequired(model, query.where, change.required, before),
    atVersion(model, change.intent.version),
  ]);
  const where = passed ? also(passed.where, filter, model) : uniqueWhere(model, uniqueIn(model, query.where), filter);

  const writer = writerFor(transaction, model, "update");
  const run = async (): Promise<Row[]> => {
    const written = await send(writer, model, "update", {
      where,
      data: (passed ?? change).data,
      ...keepingKey(model),
    }).catch(nullOn(NO_ROW));
    // A condition that an extension added, such as "not deleted", can rule the record out.
    if (written === null) throw passed ? missing() : new ChangedMeanwhile();
    return asStored(writer, model, [written]);
  };
  const stored = found((await changeRows(transaction, model, [before], change, { run, isOpaque }))[0]);
  // An extension must get its turn at the result.
  return readBack(writer, selection, stored, !isExtended(writer));
}

const MANY = ["where", "data", "action", "limit"];

/** Changes the permitted rows and skips the rest. If one of them would not be permitted afterwards, none is changed. */
export async function updateMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.updateMany`, MANY);
  return (await updateRows(prisma, model, query, "updateMany")) as { count: number };
}

export async function updateManyAndReturn(prisma: Prisma, model: Model, args: unknown): Promise<Row[]> {
  const query = argumentsOf(args, `${model.name}.updateManyAndReturn`, [...MANY, ...SELECTING]);
  return (await updateRows(prisma, model, query, "updateManyAndReturn")) as Row[];
}

type Many = "updateMany" | "updateManyAndReturn";

function updateRows(prisma: Prisma, model: Model, query: Row, method: Many): Promise<unknown> {
  const selection = method === "updateMany" ? undefined : planReadBack(model, query);
  const change = changeOf(model, query);
  const filter = bulkFilter(model, query.where, change.required);
  const given = withoutUndefined({ where: whereOf(model, filter), data: change.data, limit: query.limit });

  const run = async (passed?: Row): Promise<unknown> => {
    const { data, limit } = passed ?? given;
    const where = passed ? also(passed.where, filter, model) : whereOf(model, filter);
    const isOpaque = await isOpaqueWrite(prisma, model, method, change, passed);
    if (change.keepsDecision && !isOpaque && !model.watcher && !selection && limit === undefined) {
      const work = (client: Prisma): Promise<unknown> => send(unextended(client), model, "updateMany", { where, data });
      return inOneStatement(prisma, model.client, work);
    }
    return atomically(prisma, async (transaction) => {
      const [count, rows] = await checkAndUpdateMany(transaction, model, method, change, isOpaque, {
        where,
        data,
        limit,
      });
      return selection ? readBackAll(unextended(transaction), selection, rows) : { count };
    });
  };
  if (!goesThroughExtensions(model, method)) return run();

  const check = async (): Promise<void> => {
    if (change.keepsDecision && !(await isOpaqueWrite(prisma, model, method, change))) return;
    await rehearse(prisma, (transaction) =>
      checkAndUpdateMany(transaction, unwatched(model), method, change, true, given),
    );
  };
  return throughExtensions(prisma, model, { method, args: { ...given, ...selection?.args }, check, run, selection });
}

async function checkAndUpdateMany(
  transaction: Prisma,
  model: Model,
  method: Many,
  change: Change,
  isOpaque: boolean,
  { where, data, limit }: Row,
): Promise<[count: number, stored: Row[]]> {
  const checker = unextended(transaction);
  const select = selecting(Object.keys(model.facts.columns));
  const rows = await findLimited(checker, model, { where, select }, limit);
  const batches = byKeys(model, rows).map((some) => ({ where: and([some, where as Filter]), data }));
  let count = 0;
  const run = async (): Promise<Row[]> => {
    if (isReplaced(model.client, model.name, method)) {
      for (const args of batches) {
        const result = await send(transaction, model, method, args);
        count += Array.isArray(result) ? result.length : result.count;
      }
      return asStored(transaction, model, rows);
    }
    const written: Row[] = [];
    for (const args of batches)
      written.push(...(await send(checker, model, "updateManyAndReturn", { ...args, select })));
    count = written.length;
    return asStored(checker, model, written);
  };
  const stored = await changeRows(transaction, model, rows, change, { run, isOpaque });
  return [count, stored];
}
