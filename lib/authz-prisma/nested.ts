import { Problem } from "../authz/problem";
import { withComputedFields } from "./added";
import { argumentsOf, unsupported } from "./arguments";
import type { Call } from "./call";
import { isReplaced, unextended, wrappersOf } from "./client";
import { CREATING } from "./create";
import { unlessMadeMeanwhile } from "./errors";
import type { Model } from "./model";
import { createRecord, updateRecord } from "./planner";
import type { Row } from "./prisma";
import { found } from "./read";
import { LOADING, planSelection } from "./selection";
import { UPDATING } from "./update";
import { scopedFilter, uniqueIn } from "./where";
import { readBack } from "./written";

// The methods that take more than one single write.

export async function createNested(call: Call, name: string, args: unknown): Promise<Row | null> {
  const query = argumentsOf(args, `${name}.create`, CREATING);
  const row = await createRecord(call, name, { value: query.data, path: "" }, {}, query.action);
  return resultOf(call, name, query, row, await call.hasOnlyAdded());
}

export async function updateNested(call: Call, name: string, args: unknown): Promise<Row | null> {
  const query = argumentsOf(args, `${name}.update`, UPDATING);
  const model = call.model(name);
  const row = found(await findOne(call, model, query.where));
  const data = { value: query.data, path: "" };
  return resultOf(call, name, query, await updateRecord(call, { model, row }, data, query.where, query));
}

/** An update if the caller may view such a record, and otherwise a create. */
export async function upsert(call: Call, name: string, args: unknown): Promise<Row | null> {
  const query = argumentsOf(args, `${name}.upsert`, ["where", "create", "update", ...LOADING]);
  const model = call.model(name);
  assertNoExtensionMissed(model);
  const row = await findOne(call, model, query.where);
  const key = row
    ? await updateRecord(call, { model, row }, { value: query.update, path: "update" }, query.where)
    : await unlessMadeMeanwhile(
        createRecord(call, name, { value: query.create, path: "create" }, {}),
        name,
        query.where,
      );
  return resultOf(call, name, query, key);
}

function assertNoExtensionMissed({ client, name }: Model): void {
  const count = (method: string): number => wrappersOf(client, name, method) + Number(isReplaced(client, name, method));
  if (count("upsert") <= Math.min(count("create"), count("update"))) return;
  throw unsupported(
    `an extension of ${name}.upsert alone`,
    "An upsert runs as a create or an update, so extend those too.",
  );
}

async function findOne(call: Call, model: Model, where: unknown): Promise<Row | undefined> {
  uniqueIn(model, where);
  return (await call.find(model, scopedFilter(model, where)))[0];
}

/** The record as the whole call has left it. As in Prisma, it is null if a nested delete has cascaded to it. */
async function resultOf(call: Call, name: string, query: Row, key: Row, isCurrent = false): Promise<Row | null> {
  const selection = planSelection(call.model(name), query, true);
  const orNull = (error: unknown): null => {
    if (error instanceof Problem && error.status === 404) return null;
    throw error;
  };
  const row = await readBack(call.prisma, selection, key, isCurrent).catch(orNull);
  if (row !== null) return row;
  // An extension may leave the record out of every read, as a soft delete does.
  const stored = await readBack(unextended(call.prisma), selection, key, false).catch(orNull);
  return stored && withComputedFields(selection, stored);
}
