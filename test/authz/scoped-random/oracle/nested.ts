import { MODELS, pick } from "../shape";
import { may, mayFollow, mayRead, relatedInView } from "./access";
import { matching } from "./filter";
import { shown } from "./find";
import {
  createMany,
  deleteMany,
  deleteOne,
  identityOf,
  insert,
  isMade,
  isPermitted,
  update,
  updateMany,
} from "./write";

// A nested write as the single writes of ./write.ts, one after another. `state` is a scene that each of them changes.

class Refused extends Error {
  constructor(...refusals) {
    super();
    this.refusals = refusals;
  }
}

const refuse = (...refusals) => {
  throw new Refused(...refusals);
};

function take(state, { refusals, tables, made = state.made, mayRefuse }) {
  if (refusals) refuse(...refusals);
  Object.assign(state, { tables, made, mayRefuse: state.mayRefuse || mayRefuse });
}

const keyOf = (model, row) => pick(row, MODELS[model].key);
const latest = (state, model, row) =>
  state.tables[model].find((other) => identityOf(model, other) === identityOf(model, row));
const renamed = (row, from, to) => Object.fromEntries(to.map((column, at) => [column, row[from[at]]]));
const backOf = (model, name) => {
  const { model: target, from, to } = MODELS[model].relations[name];
  const isBack = ([, other]) => other.model === model && String([other.to, other.from]) === String([from, to]);
  return Object.entries(MODELS[target].relations).find(isBack)[0];
};

function split(model, data) {
  const { relations } = MODELS[model];
  const entries = Object.entries(data);
  const operations = entries.flatMap(([name, given]) =>
    name in relations ? Object.entries(given).map(([kind, value]) => ({ ...relations[name], name, kind, value })) : [],
  );
  return [Object.fromEntries(entries.filter(([name]) => !(name in relations))), operations];
}

function change(state, model, row, data, where = {}) {
  const { orgId, ...others } = data;
  // A compound foreign key that keeps its tenant doesn't set that column.
  const set = "folderName" in data && orgId === row.orgId ? others : data;
  take(state, update(state, model, { where: { AND: [keyOf(model, row), where] }, data: set }));
}

function detach(state, model, name, rows) {
  const { cardinality, from } = MODELS[model].relations[name];
  if (cardinality === "one" && rows.length > 0) refuse(409);
  for (const row of rows) change(state, model, row, { [from.at(-1)]: null });
}

/** The record that a unique `where` names, if the caller may view it or has just made it. */
function named(state, model, where, columns = []) {
  const [visible] = matching(state, model, where).filter((row) => mayRead(state, model, row, columns));
  if (visible || Object.keys(where).length > 1) return visible;
  const values = Object.values(where)[0] instanceof Object ? Object.values(where)[0] : where;
  return state.tables[model].find(
    (row) => isMade(state, model, row) && Object.entries(values).every(([column, value]) => row[column] === value),
  );
}

function create(state, model, data, key = {}, back = {}) {
  const [columns, operations] = split(model, data);
  try {
    for (const one of operations.filter(({ points }) => points)) Object.assign(columns, pointing(state, model, one));
  } catch (error) {
    // Someone who could create no such record at all may be told so first.
    if (!state.tables[model].some((row) => may(state, model, "create", row))) error.refusals?.push(403);
    throw error;
  }
  const links = Object.fromEntries(operations.filter(({ from }) => from.length === 0).map(({ name }) => [name, true]));
  const outcome = insert(state, model, { ...columns, ...key }, "create", { ...links, ...back });
  take(state, { ...outcome, made: outcome.row && [...state.made, identityOf(model, outcome.row)] });
  for (const operation of operations.filter(({ points }) => !points)) apply(state, model, outcome.row, operation);
  return outcome.row;
}

function updateRow(state, model, row, data, where) {
  const [columns, operations] = split(model, data);
  const isOwn = ({ points, kind }) => points && /^(create|connect|disconnect)/.test(kind);
  for (const operation of operations.filter(isOwn)) Object.assign(columns, pointing(state, model, operation, row));
  if (Object.keys(columns).length > 0) change(state, model, row, columns, where);
  for (const operation of operations.filter((one) => !isOwn(one))) apply(state, model, row, operation);
}

/** The foreign key that an operation gives to the record that holds it. */
function pointing(state, model, { model: target, name, kind, value, from, to }, self) {
  if (kind === "disconnect") return { [from.at(-1)]: null };
  const where = kind === "connect" ? value : value.where;
  const values = kind === "connect" && (where.orgId_name ?? where);
  const isByKey = values && Object.keys(where).length === 1 && String(Object.keys(values)) === String(to);
  const mayBeHidden = isByKey && state.policies.find((one) => one.model === model).mayPointAtHidden?.includes(name);
  const existing = mayBeHidden ? values : kind !== "create" && named(state, target, where, to);
  if (!existing) {
    return renamed(
      kind === "connect" ? refuse(400) : create(state, target, kind === "create" ? value : value.create),
      to,
      from,
    );
  }
  const key = renamed(existing, to, from);
  if (MODELS[target].relations[backOf(model, name)].cardinality !== "many") {
    detach(
      state,
      model,
      name,
      matching(state, model, key).filter((row) => row.id !== self?.id),
    );
  }
  return key;
}

/** An update of the relation's field on both ends. */
function relink(state, model, row, { model: target, name }, connect, disconnect) {
  const ends = [
    [model, row, name],
    ...[...connect, ...disconnect].map((other) => [target, other, backOf(model, name)]),
  ];
  const check = (afterwards) => {
    for (const [end, was, field] of ends) {
      const record = latest(state, end, was);
      if (!afterwards && !(record && (isMade(state, end, record) || may(state, end, "view", record)))) refuse(404, 403);
      if (!isPermitted(state, end, "update", record, { [field]: true }, { afterwards }))
        refuse(403, ...(afterwards ? [] : [404]));
    }
  };
  check(false);
  const isKept = (link) => link[model] !== row.id || ![...connect, ...disconnect].some(({ id }) => id === link[target]);
  const added = [...new Set(connect.map(({ id }) => id))].map((id) => ({ [model]: row.id, [target]: id }));
  state.tables = { ...state.tables, links: [...state.tables.links.filter(isKept), ...added] };
  check(true);
}

function apply(state, model, owner, operation) {
  const { model: target, name, kind, value, from, to, points, cardinality } = operation;
  const row = latest(state, model, owner) ?? refuse(404);
  const [back, isLink] = [backOf(model, name), from.length === 0];
  const canFollow = () => isMade(state, model, row) || mayFollow(state, model, row, name);
  const keyToRow = () => (canFollow() ? renamed(row, from, to) : refuse(400));
  const join = () =>
    !canFollow() ? { OR: [] } : isLink ? { [back]: { some: { id: row.id } } } : renamed(row, from, to);
  const reached = (where = {}) => {
    const isThere = canFollow() && (!isLink || may(state, model, "view", latest(state, model, row) ?? row));
    const rows = isThere
      ? matching(state, target, where === true ? {} : where, relatedInView(state, model, row, name))
      : [];
    return rows.toSorted((left, right) => left.id - right.id);
  };
  const attach = (other) => change(state, target, other, keyToRow());
  const items = [value].flat();

  if (kind === "createMany") {
    const key = keyToRow();
    return take(state, createMany(state, target, { data: [value.data].flat().map((one) => ({ ...one, ...key })) }));
  }
  if (kind === "set" || kind === "disconnect") {
    if (kind === "disconnect" && MODELS[target].relations[back].cardinality === "one") refuse(409);
    const find = (where) =>
      kind === "set" ? (named(state, target, where) ?? (isLink ? refuse(400) : [])) : reached(where);
    const listed = [...new Set(items.flatMap(find))];
    const adding = kind === "set" ? listed.filter((other) => !reached().includes(other)) : [];
    const removing = kind === "set" ? reached().filter((other) => !listed.includes(other)) : listed;
    if (isLink) return relink(state, model, row, operation, adding, removing);
    detach(state, target, back, removing);
    return adding.forEach(attach);
  }

  const linked = [];
  for (const item of items) {
    if (kind === "updateMany")
      take(state, updateMany(state, target, { where: { AND: [join(), item.where] }, data: item.data }));
    else if (kind === "deleteMany") take(state, deleteMany(state, target, { where: { AND: [join(), item] } }));
    else if (kind === "delete")
      take(state, deleteOne(state, target, { where: keyOf(target, reached(item)[0] ?? refuse(404)) }));
    else if (kind === "update") {
      const { where, data } = "data" in item ? item : { data: item };
      if (Object.keys(data).length > 0) updateRow(state, target, reached(where)[0] ?? refuse(404), data, where);
    } else if (kind === "upsert") {
      const [other] = reached(item.where);
      if (other) updateRow(state, target, other, item.update, item.where);
      else if (points) change(state, model, row, renamed(create(state, target, item.create), to, from));
      else if (isLink)
        relink(state, model, row, operation, [create(state, target, item.create, {}, { [back]: true })], []);
      else create(state, target, item.create, keyToRow());
    } else {
      const key = isLink ? {} : keyToRow();
      const existing =
        kind === "connect"
          ? (named(state, target, item) ?? refuse(400))
          : kind !== "create" && named(state, target, item.where);
      if (cardinality !== "many" && (existing || kind === "create"))
        detach(
          state,
          target,
          back,
          reached().filter((other) => other !== existing),
        );
      if (existing && !isLink) attach(existing);
      else
        linked.push(
          existing || create(state, target, kind === "create" ? item : item.create, key, isLink && { [back]: true }),
        );
    }
  }
  if (isLink && linked.length > 0) relink(state, model, row, operation, linked, []);
}

/** As for a single write, it gives `{ result, tables }` or `{ refusals }`. */
export function nested(scene, { model, method, args }) {
  const state = { ...scene, made: [] };
  try {
    const [found] = method === "create" ? [] : matching(scene, model, args.where);
    if (found) updateRow(state, model, found, args.data ?? args.update, args.where);
    const row = found ?? (method === "update" ? refuse(404) : create(state, model, args.data ?? args.create));
    const now = latest(state, model, row);
    return { tables: state.tables, mayRefuse: state.mayRefuse, result: now ? shown(state, model, now, args) : null };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { refusals: error.refusals, mayRefuse: state.mayRefuse };
  }
}
