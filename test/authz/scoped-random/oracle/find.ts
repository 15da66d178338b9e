import { MODELS, columnsOf, mapValues, pick, relationsOf } from "../shape";
import { inView, may, mayFollow, mayRead, relatedInView } from "./access";
import { matching } from "./filter";
import { compareKeys, sortKeys } from "./order";

export const paged = (rows, { skip = 0, take = Infinity }) => rows.slice(skip, skip + take);

/** Those of `rows` that a query chooses, in its order. */
export function chosen(scene, model, args, rows) {
  const { where, orderBy = [], cursor, distinct } = args;
  const keysOf = (row) => sortKeys(scene, model, row, orderBy);
  const compare = (left, right) => compareKeys(keysOf(left), keysOf(right));
  let found = matching(scene, model, where, rows).toSorted(compare);
  if (cursor) {
    const [start] = matching(scene, model, cursor, rows);
    found = found.filter((row) => start && compare(row, start) >= 0);
  }
  if (distinct) {
    const terms = distinct.map((column) => ({ [column]: "asc" }));
    const values = found.map((row) => JSON.stringify(sortKeys(scene, model, row, terms)));
    found = found.filter((_, at) => values.indexOf(values[at]) === at);
  }
  return paged(found, args);
}

/** A row as the caller gets it. */
export function shown(scene, model, row, { select, include, omit = {}, can }) {
  const wanted = columnsOf(model).filter((column) => (select ? select[column] : !omit[column]));
  const result = pick(
    row,
    wanted.filter((column) => mayRead(scene, model, row, [column])),
  );
  for (const [name, args] of Object.entries(select ?? include ?? {})) {
    const relation = MODELS[model].relations[name];
    if (name === "_count") result._count = counted(scene, model, row, args);
    if (!relation) continue;
    const others = followed(scene, model, row, name, args).map((other) => shown(scene, relation.model, other, args));
    result[name] = relation.cardinality === "many" ? others : (others[0] ?? null);
  }
  if (can) result.can = Object.fromEntries(can.map((action) => [action, may(scene, model, action, row)]));
  return result;
}

function followed(scene, model, row, name, args) {
  const rows = mayFollow(scene, model, row, name) ? relatedInView(scene, model, row, name) : [];
  return chosen(scene, MODELS[model].relations[name].model, args, rows);
}

function counted(scene, model, row, args) {
  const lists = Object.fromEntries(
    relationsOf(model).flatMap(([name, to]) => (to.cardinality === "many" ? [[name, {}]] : [])),
  );
  return mapValues(args.select ?? lists, (inner, name) => followed(scene, model, row, name, inner).length);
}

export function findMany(scene, model, args) {
  return chosen(scene, model, args, inView(scene, model)).map((row) => shown(scene, model, row, args));
}

export function findFirst(scene, model, args) {
  return findMany(scene, model, { ...args, take: 1 })[0] ?? null;
}
