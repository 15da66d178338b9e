import { isImplicit } from "../authz/schema";
import { listOf, objectOf } from "./arguments";
import { type Call, at } from "./call";
import { createMany } from "./create";
import { deleteMany } from "./delete";
import { link } from "./link";
import type { Model } from "./model";
import { type Item, type NestedWrite, partsOf } from "./nested-data";
import type { Row } from "./prisma";
import {
  type Owner,
  changeOfKey,
  findRelated,
  findToConnect,
  isSameRecord,
  keyToNothing,
  keyToOwner,
  relatedWhere,
  requireRelated,
  requireToConnect,
  whereIn,
} from "./related";
import { withoutUndefined } from "./selection";
import { updateMany } from "./update";

// The planner's steps that have no further write nested in them.

/** The record that `connect` or `connectOrCreate` names. Undefined if a new one is to be made. */
export async function existingFor(
  call: Call,
  model: Model,
  { name, operation }: NestedWrite,
  item: Item,
): Promise<Row | undefined> {
  if (operation === "create") return undefined;
  if (operation === "connect") return requireToConnect(call, model, name, item.value);
  return findToConnect(call, model, name, partsOf(item, ["where", "create"]).where);
}

export async function pointAt(call: Call, owner: Owner, { path }: NestedWrite, key: Row): Promise<void> {
  if (Object.keys(key).length > 0)
    await at(path, () => call.update(owner.model.name, owner.row, changeOfKey(owner, key)));
}

export async function disconnectAll(call: Call, holder: Model, name: string, rows: readonly Row[]): Promise<void> {
  for (const row of rows) await call.update(holder.name, row, keyToNothing(holder, name));
}

export async function disconnectOrSet(call: Call, owner: Owner, write: NestedWrite, action: unknown): Promise<void> {
  const { name, relation, operation, items } = write;
  const { target, back } = relation;
  const isLinked = isImplicit(relation);
  const without = (rows: readonly Row[], others: readonly Row[]): Row[] =>
    rows.filter((row) => !others.some((other) => isSameRecord(target, row, other)));
  // Prisma refuses this even if no record matches.
  if (operation === "disconnect" && !isLinked) keyToNothing(target, back);

  const named: Row[] = [];
  for (const { value, path } of items) {
    if (operation === "disconnect")
      named.push(...(await findRelated(call, owner, name, whereIn(owner.model, name, value))));
    else if (isLinked) named.push(await at(path, () => requireToConnect(call, owner.model, name, value)));
    // Prisma's `set` passes over a missing record here.
    else named.push(...[await findToConnect(call, owner.model, name, value)].filter((row) => row !== undefined));
  }
  const current = operation === "set" ? await findRelated(call, owner, name) : [];
  const [connect, disconnect] = operation === "set" ? [without(named, current), without(current, named)] : [[], named];
  if (isLinked) return link(call, owner, name, { connect, disconnect }, action);

  await disconnectAll(
    call,
    target,
    back,
    disconnect.filter((row, index) => without([row], disconnect.slice(0, index)).length > 0),
  );
  for (const row of connect) {
    await call.update(target.name, row, changeOfKey({ model: target, row }, await keyToOwner(call, owner, name)));
  }
}

export async function deleteRelated(
  call: Call,
  owner: Owner,
  { name, relation }: NestedWrite,
  item: Item,
): Promise<void> {
  const where = whereIn(owner.model, name, item.value);
  await call.delete(relation.model, await requireRelated(call, owner, name, where), where);
}

export async function writeMany(
  call: Call,
  owner: Owner,
  { name, relation, operation }: NestedWrite,
  item: Item,
): Promise<unknown> {
  const { prisma } = call;
  if (operation === "createMany") {
    const { data, skipDuplicates } = partsOf(item, ["data", "skipDuplicates"]);
    const key = await keyToOwner(call, owner, name);
    const rows = listOf(data).map((row) => ({ ...objectOf(row, `The "data" of ${relation.model}`), ...key }));
    return call.write(relation.model, "create", [], (model) =>
      createMany(prisma, model, { data: rows, skipDuplicates }),
    );
  }
  if (operation === "deleteMany") {
    const where = await relatedWhere(call, owner, name, objectOf(item.value, `"${item.path}"`));
    return call.write(relation.model, "delete", [], (model) => deleteMany(prisma, model, { where }));
  }
  const { where: own, data } = partsOf(item, ["where", "data"]);
  const where = await relatedWhere(call, owner, name, objectOf(own, `The "where" of "${item.path}"`));
  const fields = Object.keys(withoutUndefined(objectOf(data, `The "data" of ${relation.model}`)));
  return call.write(relation.model, "update", fields, (model) => updateMany(prisma, model, { where, data }));
}
