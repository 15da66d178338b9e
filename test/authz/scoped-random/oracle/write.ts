import { MODELS, hasTenant, mapValues } from "../shape";
import { may, mayFollow, relatedInView } from "./access";
import { matching } from "./filter";
import { shown } from "./find";
import { changesOthers, liftsRule } from "./lifts";
import { foreignKeysOf, hasDuplicates, isSet, related, replacing, without } from "./tables";

// Each gives `{ result, tables }`, or `{ refusals }`: every status that would be a true answer.

const DUPLICATE = "P2002";

export function isPermitted(scene, model, action, row, data = {}, options = {}) {
  return [undefined, ...Object.keys(data)].every((field) => may(scene, model, action, row, { ...options, field }));
}

/** `scene.made` has the keys of the records that the same call has made. */
export const isMade = (scene, model, row) => scene.made?.includes(identityOf(model, row)) ?? false;
export const identityOf = (model, row) => [model, ...MODELS[model].key.map((column) => row[column])].join();

function pointsOutOfView(scene, model, row, name) {
  if (!isSet(model, row, name)) return false;
  const target = MODELS[model].relations[name].model;
  const isInTenant = (other) => !hasTenant(target) || other.orgId === scene.caller.orgId;
  const isOptedIn = scene.policies.find((policy) => policy.model === model).mayPointAtHidden?.includes(name);
  const records = related(scene.tables, model, row, name);
  if (records.some((other) => isMade(scene, target, other))) return false;
  return isOptedIn ? !records.some(isInTenant) : relatedInView(scene, model, row, name).length === 0;
}

/** `links` are many-to-many relations that count as fields of the new row. */
export function insert(scene, model, data, action = "create", links = {}) {
  const { columns, defaults } = MODELS[model];
  const row = { ...mapValues(columns, () => null), ...defaults, ...data };
  // It is checked among the rows that were there before it, and nothing leads back to it yet.
  const nothing = mapValues(scene.tables, () => []);
  const tablesFor = (name) => (MODELS[model].relations[name].points ? scene.tables : nothing);
  const strays = foreignKeysOf(model).flatMap(([name]) => (pointsOutOfView(scene, model, row, name) ? name : []));
  const withoutStrays = (name) => (strays.includes(name) ? nothing : tablesFor(name));
  const refusals = [
    ...(isPermitted(scene, model, action, row, { ...data, ...links }, { tablesFor }) ? [] : [403]),
    ...(strays.length > 0 ? [400] : []),
    // The rules are asked first about a record that may be hidden, and take one that can't be pointed at for none.
    ...(strays.length > 0 && !isPermitted(scene, model, action, row, data, { tablesFor: withoutStrays }) ? [403] : []),
  ];
  if (refusals.length > 0) return { refusals };
  const tables = { ...scene.tables, [model]: [...scene.tables[model], row] };
  return hasDuplicates(tables) ? { refusals: [DUPLICATE] } : { tables, row };
}

export function create(scene, model, args) {
  const { refusals, tables, row } = insert(scene, model, args.data, args.action);
  return refusals ? { refusals } : { tables, result: shown({ ...scene, tables }, model, row, args) };
}

export function createMany(scene, model, { data, action }) {
  let outcome = { tables: scene.tables };
  const made = [...(scene.made ?? [])];
  for (const one of data) {
    outcome = insert({ ...scene, tables: outcome.tables, made }, model, one, action);
    if (outcome.refusals) return outcome;
    made.push(identityOf(model, one));
  }
  return { tables: outcome.tables, made, result: { count: data.length } };
}

function changed(row, data) {
  const valueOf = (given, column) =>
    given instanceof Object ? ("set" in given ? given.set : row[column] + given.increment) : given;
  return { ...row, ...mapValues(data, valueOf) };
}

/** Changes rows that are permitted as they stand. */
function change(scene, model, rows, { data, action = "update" }) {
  const set = foreignKeysOf(model).filter(([, { from }]) => from.some((column) => column in data));
  const moves = (row, name) =>
    set.some(([one, { from }]) => one === name && from.some((column) => changed(row, data)[column] !== row[column]));
  // A foreign key that the caller can read may be sent back as it is.
  const isChecked = (row, name) => moves(row, name) || !mayFollow(scene, model, row, name);
  const strays = (row) =>
    set.some(([name]) => isChecked(row, name) && pointsOutOfView(scene, model, changed(row, data), name));
  if (rows.some(strays)) return { refusals: [400] };

  const tables = replacing(scene.tables, model, (row) => (rows.includes(row) ? changed(row, data) : row));
  if (hasDuplicates(tables)) return { refusals: [DUPLICATE] };
  const staysPermitted = (row) =>
    isPermitted({ ...scene, tables }, model, action, changed(row, data), data, {
      afterwards: true,
      tablesFor: (name) => (moves(row, name) ? scene.tables : tables),
    });
  return rows.every(staysPermitted) ? { tables } : { refusals: [403] };
}

export function update(scene, model, args) {
  const { where, data, action = "update" } = args;
  const [row] = matching(scene, model, where);
  if (!row) return { refusals: [404] };
  if (!isPermitted(scene, model, action, row, data)) return { refusals: [403] };
  const { refusals, tables } = change(scene, model, [row], args);
  return refusals ? { refusals } : { tables, result: shown({ ...scene, tables }, model, changed(row, data), args) };
}

export function updateMany(scene, model, args) {
  const { where, data, action = "update" } = args;
  const rows = matching(scene, model, where).filter((row) => isPermitted(scene, model, action, row, data));
  const { refusals, tables } = change(scene, model, rows, args);
  return refusals ? { refusals } : { tables, result: { count: rows.length } };
}

function removal(scene, model, rows, result) {
  const tables = without(scene.tables, model, rows);
  if (liftsRule(scene, rows, tables)) return { refusals: [409] };
  return { tables, result, mayRefuse: changesOthers(scene, rows, tables) && 409 };
}

export function deleteOne(scene, model, args) {
  const [row] = matching(scene, model, args.where);
  if (!row) return { refusals: [404] };
  if (!isPermitted(scene, model, args.action ?? "delete", row)) return { refusals: [403] };
  return removal(scene, model, [row], shown(scene, model, row, args));
}

export function deleteMany(scene, model, { where, action = "delete" }) {
  const rows = matching(scene, model, where).filter((row) => isPermitted(scene, model, action, row));
  return removal(scene, model, rows, { count: rows.length });
}
