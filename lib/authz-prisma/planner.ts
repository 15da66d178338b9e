import { isImplicit } from "../authz/schema";
import { entriesOf } from "./arguments";
import { intentOf } from "./authorize";
import { type Call, at } from "./call";
import { isReplaced, isWrapped } from "./client";
import { newValue } from "./data";
import { unlessMadeMeanwhile } from "./errors";
import { pick } from "./filter";
import { assertCanSome } from "./insert";
import { link } from "./link";
import type { Model } from "./model";
import { type Item, type NestedWrite, below, hasNestedWrite, partsOf, splitData, whereAndData } from "./nested-data";
import type { Row } from "./prisma";
import { found } from "./read";
import {
  type Owner,
  changeOfKey,
  findRelated,
  isSameRecord,
  keyTo,
  keyToNothing,
  keyToOwner,
  requireRelated,
  whereIn,
} from "./related";
import { deleteRelated, disconnectAll, disconnectOrSet, existingFor, pointAt, writeMany } from "./relation-writes";
import { scopedFilter } from "./where";

// The planner. It walks the `data` of a nested write and makes the single writes that it stands for, in Prisma's
// order: first the records that this one will point at, then this one, and then the rest as they were given.
// It decides nothing. Each single write is checked under its own model's policy.

/** The operations that always change which records are related. */
const LINKING = ["create", "connect", "connectOrCreate", "disconnect", "set"];

/** How a new record is tied to the one that it is nested in: by its foreign key, or by an implicit relation. */
interface Tie {
  readonly key?: Row;
  readonly link?: string;
}

/** Returns the row as it was stored. */
export async function createRecord(
  call: Call,
  name: string,
  data: Item,
  { key, link: back }: Tie,
  action: unknown = "create",
): Promise<Row> {
  const model = call.model(name);
  const [columns, writes] = splitData(model, data, false);
  assertCanSome(model, intentOf(model, action));
  for (const write of writes.filter(({ relation }) => relation.foreignKey)) {
    Object.assign(columns, await newKey(call, model, write));
  }
  const links = writes.flatMap((write) => (isImplicit(write.relation) ? write.name : []));
  const row = await call.create(name, { ...columns, ...key }, action, [
    ...new Set([...links, ...(back ? [back] : [])]),
  ]);
  await applyAll(
    call,
    name,
    row,
    writes.filter(({ relation }) => !relation.foreignKey),
  );
  return row;
}

/** A record whose own columns stay as they are needs no permission to be updated. Returns the key that it has now. */
export async function updateRecord(
  call: Call,
  owner: Owner,
  data: Item,
  where?: unknown,
  { action, version }: Row = {},
): Promise<Row> {
  const { model } = owner;
  const [columns, writes] = splitData(model, data, true);
  const isOwn = (write: NestedWrite): boolean =>
    write.relation.foreignKey && write.isFirst && LINKING.includes(write.operation);
  for (const write of writes.filter(isOwn)) {
    Object.assign(columns, changeOfKey(owner, await newKey(call, model, write, owner)));
  }
  const rest = writes.filter((write) => !isOwn(write));
  // A named action is always checked: by a change of links, or else by an update that has no data. So is a version.
  const isLinking = rest.some(({ relation, operation }) => isImplicit(relation) && LINKING.includes(operation));
  if (Object.keys(columns).length === 0 && version === undefined && (action === undefined || isLinking)) {
    await call.assertNotRuledOut(model, owner.row, where);
    return applyAll(call, model.name, owner.row, rest, action);
  }

  await call.update(model.name, owner.row, columns, where, action, version);
  const key = keyAfter(owner, columns);
  return rest.length === 0 ? key : applyAll(call, model.name, found(await call.reload(model, key)), rest, action);
}

function keyAfter({ model, row }: Owner, data: Row): Row {
  const valueOf = (column: string): unknown => (column in data ? newValue(model, column, data[column]) : row[column]);
  return Object.fromEntries(model.facts.key.map((column) => [column, valueOf(column)]));
}

/** For a relation whose foreign key the record holds: the values that an operation gives to that key. */
function newKey(call: Call, model: Model, write: NestedWrite, owner?: Owner): Promise<Row> {
  const { name, relation, operation, items, path } = write;
  const [item = { value: undefined, path }] = items;
  return at(path, async () => {
    if (operation === "disconnect") {
      const values = keyToNothing(model, name);
      const where = whereIn(model, name, item.value);
      const isMatched = where === undefined || (owner && (await findRelated(call, owner, name, where)).length > 0);
      return isMatched ? values : {};
    }
    const existing = await existingFor(call, model, write, item);
    if (existing === undefined) return keyTo(model, name, await createFor(call, write, item));
    const values = keyTo(model, name, existing);
    // In a one-to-one relation, the record that has this key now must give it up.
    if (relation.target.facts.relations[relation.back]?.cardinality !== "many") {
      const holders = await call.find(model, scopedFilter(model, values));
      await disconnectAll(
        call,
        model,
        name,
        holders.filter((row) => !isSameRecord(model, row, owner?.row)),
      );
    }
    return values;
  });
}

/** Makes the record that `create`, `connectOrCreate` or `upsert` describes. */
function createFor(call: Call, { relation, operation }: NestedWrite, item: Item, key?: Row): Promise<Row> {
  const tie = isImplicit(relation) ? { link: relation.back } : { key };
  if (operation === "create") return createRecord(call, relation.model, item, tie);
  const { where, create } = item.value as Row;
  const made = createRecord(call, relation.model, { value: create, path: below(item.path, "create") }, tie);
  return unlessMadeMeanwhile(made, relation.model, where);
}

/** `action` is the caller's named action, which applies to the links of the outermost record. */
async function applyAll(
  call: Call,
  name: string,
  first: Row,
  writes: readonly NestedWrite[],
  action?: unknown,
): Promise<Row> {
  let row = first;
  for (const [index, write] of writes.entries()) {
    const model = call.model(name);
    // The write before it may have changed this record too.
    if (index > 0) row = await at(write.path, async () => found(await call.reload(model, row)));
    await apply(call, { model, row }, write, action);
  }
  return pick(row, call.model(name).facts.key);
}

async function apply(call: Call, owner: Owner, write: NestedWrite, action: unknown): Promise<void> {
  const { name, relation, operation, items, path } = write;
  const each = async <Result>(step: (item: Item) => Promise<Result>): Promise<Result[]> => {
    const results: Result[] = [];
    for (const item of items) results.push(await at(item.path, () => step(item)));
    return results;
  };

  if (operation === "update") await each((item) => updateRelated(call, owner, write, item));
  else if (operation === "upsert") await each((item) => upsertRelated(call, owner, write, item, action));
  else if (operation === "delete") await each((item) => deleteRelated(call, owner, write, item));
  else if (operation.endsWith("Many")) await each((item) => writeMany(call, owner, write, item));
  else if (relation.foreignKey) await pointAt(call, owner, write, await newKey(call, owner.model, write, owner));
  else if (operation === "disconnect" || operation === "set")
    await at(path, () => disconnectOrSet(call, owner, write, action));
  else if (isImplicit(relation)) {
    const connect = await each(
      async (item) => (await existingFor(call, owner.model, write, item)) ?? createFor(call, write, item),
    );
    await at(path, () => link(call, owner, name, { connect }, action));
  } else if (canCreateTogether(call, write)) {
    const together = { value: { data: items.map(({ value }) => value) }, path };
    await at(path, () => writeMany(call, owner, { ...write, operation: "createMany" }, together), path);
  } else await each((item) => addChild(call, owner, write, item));
}

/** One `createMany` has the same outcome, unless something is there to see each `create`. */
function canCreateTogether(call: Call, { relation: { target }, operation, items }: NestedWrite): boolean {
  const isSeen = (method: string): boolean =>
    isWrapped(target.client, target.name, method) || isReplaced(target.client, target.name, method);
  const isFlat = items.every(({ value }) => !hasNestedWrite(target.facts, value));
  return (
    operation === "create" && items.length > 1 && isFlat && !call.isWatched && !["create", "createMany"].some(isSeen)
  );
}

/** `create`, `connect` or `connectOrCreate`, where the other record holds the foreign key. */
async function addChild(call: Call, owner: Owner, write: NestedWrite, item: Item): Promise<void> {
  const { name, relation, operation } = write;
  const key = await keyToOwner(call, owner, name);
  const existing = await existingFor(call, owner.model, write, item);
  if (relation.cardinality !== "many" && (existing !== undefined || operation === "create")) {
    const others = (await findRelated(call, owner, name)).filter(
      (row) => !isSameRecord(relation.target, row, existing),
    );
    await disconnectAll(call, relation.target, relation.back, others);
  }
  if (existing === undefined) await createFor(call, write, item, key);
  else await call.update(relation.model, existing, changeOfKey({ model: relation.target, row: existing }, key));
}

async function updateRelated(call: Call, owner: Owner, { name, relation }: NestedWrite, item: Item): Promise<void> {
  const { where: given, data } = whereAndData(relation, item);
  const where = whereIn(owner.model, name, given);
  // Prisma doesn't look for a record that it has nothing to write to.
  if (entriesOf(data, `The "data" of ${relation.model}`).length === 0) return;
  const row = await requireRelated(call, owner, name, where);
  const path = data === item.value ? item.path : below(item.path, "data");
  await updateRecord(call, { model: call.model(relation.model), row }, { value: data, path }, where);
}

async function upsertRelated(call: Call, owner: Owner, write: NestedWrite, item: Item, action: unknown): Promise<void> {
  const { name, relation } = write;
  const { where: given, update } = partsOf(item, ["where", "create", "update"]);
  const where = whereIn(owner.model, name, given);
  const [row] = await findRelated(call, owner, name, where);
  if (row !== undefined) {
    await updateRecord(
      call,
      { model: call.model(relation.model), row },
      { value: update, path: below(item.path, "update") },
      where,
    );
  } else if (relation.foreignKey)
    await pointAt(call, owner, write, keyTo(owner.model, name, await createFor(call, write, item)));
  else if (isImplicit(relation))
    await link(call, owner, name, { connect: [await createFor(call, write, item)] }, action);
  else await createFor(call, write, item, await keyToOwner(call, owner, name));
}
