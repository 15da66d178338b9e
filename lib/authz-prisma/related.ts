import { Problem, missing } from "../authz/problem";
import { isImplicit } from "../authz/schema";
import { isPlain } from "./arguments";
import type { Call } from "./call";
import { unextended } from "./client";
import { holdsFor } from "./decide";
import { and, byKeys, pick, textOf } from "./filter";
import { mayPointAtHidden, noSuchTarget, targetOf } from "./foreign-keys";
import { type Model, isColumn, pathOf, readable, relationOf } from "./model";
import type { Row } from "./prisma";
import { scopedFilter, uniqueIn } from "./where";

// How the planner finds the records that a nested write names. It never finds one that the caller may not view, so a
// hidden record is treated just as a missing one is.

/** A stored record, with at least its key and the columns that make its joins. */
export interface Owner {
  readonly model: Model;
  readonly row: Row;
}

/** Following a relation reveals the columns that make its join. */
async function mayFollow(call: Call, { model, row }: Owner, name: string): Promise<boolean> {
  if (call.made.has(model.name, pick(row, model.facts.key))) return true;
  const guard = readable(model, relationOf(model, name).columns, true);
  return (await holdsFor(unextended(call.prisma), model, [row], guard))[0] === true;
}

/** A `where` on the related model, as a caller would write it, for the records that the relation leads to. */
export async function relatedWhere(call: Call, owner: Owner, name: string, where?: unknown): Promise<Row> {
  const { model, row } = owner;
  const relation = relationOf(model, name);
  const values = targetOf(model, name, row);
  const isEmpty = Object.values(values).includes(null) || !(await mayFollow(call, owner, name));
  const join = isImplicit(relation) ? { [relation.back]: { some: pick(row, model.facts.key) } } : values;
  return { AND: [isEmpty ? { OR: [] } : join, ...(where === undefined ? [] : [where])] };
}

/** Throws unless a list's item names one record, as Prisma does. A to-one relation takes any filter, or `true`. */
export function whereIn(model: Model, name: string, given: unknown): unknown {
  const { target, cardinality } = relationOf(model, name);
  if (cardinality === "many") uniqueIn(target, given);
  return given === true || (isPlain(given) && Object.keys(given).length === 0) ? undefined : given;
}

export async function findRelated(call: Call, owner: Owner, name: string, where?: unknown): Promise<Row[]> {
  const target = call.model(relationOf(owner.model, name).model);
  return call.find(target, scopedFilter(target, await relatedWhere(call, owner, name, where)));
}

export async function requireRelated(call: Call, owner: Owner, name: string, where: unknown): Promise<Row> {
  const [row] = await findRelated(call, owner, name, where);
  if (row === undefined) throw missing();
  return row;
}

/** The record that a `connect` names, if the caller may view it or this call has made it. */
export async function findToConnect(call: Call, model: Model, name: string, where: unknown): Promise<Row | undefined> {
  const { target, child, foreignKey } = pathOf(model, name, true);
  const unique = uniqueIn(target, where);
  const [visible] = await call.find(target, scopedFilter(target, where, foreignKey ? child : target.view));
  // Any further condition on a record that isn't visible could ask about others that aren't.
  if (visible !== undefined || Object.keys(where as Row).length > 1) return visible;
  const made = byKeys(target, call.made.rowsOf(target.name));
  for (const some of made) {
    const [row] = await call.find(target, and([some, valuesOf(target, unique)]));
    if (row !== undefined) return row;
  }
  return undefined;
}

export async function requireToConnect(call: Call, model: Model, name: string, where: unknown): Promise<Row> {
  const { target, references } = relationOf(model, name);
  const values = valuesOf(target, uniqueIn(target, where));
  const isByKey =
    Object.keys(where as Row).length === 1 && Object.keys(values).sort().join() === references.toSorted().join();
  // The write that sets the foreign key checks such a record, once the rules have let the caller in.
  if (isByKey && mayPointAtHidden(model, name)) return values;
  const row = await findToConnect(call, model, name, where);
  if (row === undefined) throw noSuchTarget(model, name);
  return row;
}

/** A unique value by its columns. That of a compound key is an object of them. */
function valuesOf(model: Model, unique: Row): Row {
  const name = Object.keys(unique).join();
  return isColumn(model, name) ? unique : pick(unique[name] as Row, model.facts.uniques[name] ?? []);
}

/** The foreign key with which a record of the relation's other side points at the owner. */
export async function keyToOwner(call: Call, owner: Owner, name: string): Promise<Row> {
  const { target, back } = relationOf(owner.model, name);
  if (!(await mayFollow(call, owner, name))) throw noSuchTarget(target, back);
  return keyTo(target, back, owner.row);
}

/** The values of a relation's foreign key that point at a record. */
export function keyTo(holder: Model, name: string, record: Row): Row {
  const { target, back } = relationOf(holder, name);
  const values = targetOf(target, back, record);
  if (Object.values(values).includes(null)) throw noSuchTarget(holder, name);
  return values;
}

/** The values that make it point at nothing. A compound key keeps its tenant, and any other column that is required. */
export function keyToNothing(holder: Model, name: string): Row {
  const { columns, cardinality, target } = relationOf(holder, name);
  if (cardinality === "one") {
    const message = `Every ${holder.policy.type} needs its ${target.policy.type}, so it can't be disconnected from it.`;
    throw new Problem(409, message, { rule: "required relation" });
  }
  const nullable = columns.filter((column) => holder.facts.columns[column]?.nullable);
  const own = nullable.filter((column) => column !== holder.policy.tenant);
  return Object.fromEntries((own.length > 0 ? own : nullable).map((column) => [column, null]));
}

/** A foreign key as the `data` of an update. The tenant column is no field that the caller changes, if it stays. */
export function changeOfKey({ model, row }: Owner, values: Row): Row {
  const { tenant } = model.policy;
  const columns = Object.keys(values);
  const stays = tenant !== null && columns.length > 1 && textOf(row, [tenant]) === textOf(values, [tenant]);
  return pick(
    values,
    columns.filter((column) => !stays || column !== tenant),
  );
}

export function isSameRecord({ facts }: Model, left: Row, right: Row | undefined): boolean {
  return right !== undefined && textOf(left, facts.key) === textOf(right, facts.key);
}
