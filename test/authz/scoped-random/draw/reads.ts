import fc from "fast-check";
import { ACTIONS, MODELS, MODEL_NAMES, columnsOf, relationsOf, typeOf } from "../shape";
import { entry, merged, oneOf, record, remembered, someOf, sometimes, weighted } from "./basics";
import { filter, unique, uniqueFilter } from "./filters";

const yes = fc.constant(true);
const direction = oneOf(["asc", "desc"]);
const flags = (names, most) => someOf(names, most).map((some) => Object.fromEntries(some.map((name) => [name, true])));
const byColumn = (columns) => fc.oneof(...columns.map((column) => entry(column, direction)));
const numbersOf = (model) => columnsOf(model).filter((column) => typeOf(model, column) === "number");

function sortTerm(model, depth) {
  if (depth === 0) return byColumn(columnsOf(model));
  const relations = relationsOf(model).map(([name, { model: target, cardinality }]) =>
    entry(name, cardinality === "many" ? entry("_count", direction) : sortTerm(target, depth - 1)),
  );
  return weighted([2, byColumn(columnsOf(model))], [1, fc.oneof(...relations)]);
}

/** The key comes last, so that there is only one right order. */
function order(model, term, times) {
  const first = weighted([times - 1, fc.constant([])], [1, term.map((one) => [one])]);
  const last = fc.tuple(...MODELS[model].key.map((column) => entry(column, direction)));
  const withKey = ([terms, key]) => [...terms, ...key.filter((one) => !terms.some((t) => Object.keys(t)[0] in one))];
  return entry("orderBy", fc.tuple(first, last).map(withKey));
}

const page = merged(sometimes(5, "take", oneOf([1, 2, 3])), sometimes(8, "skip", oneOf([1, 2])));
const where = (model, depth) => sometimes(2, "where", filter(model, depth));

function narrowing(model) {
  // Prisma's cursor is exact only over columns that are never null.
  const neverNull = columnsOf(model).filter((column) => !MODELS[model].columns[column].nullable);
  // Nor does it take a compound key for a stable order.
  const cursors = MODELS[model].key.length === 1 ? 1 : 0;
  return weighted(
    [
      5,
      merged(
        weighted([3, entry("where", filter(model, 3))], [1, fc.constant({})]),
        order(model, sortTerm(model, 2), 3),
        page,
      ),
    ],
    [cursors, merged(where(model, 1), order(model, byColumn(neverNull), 2), entry("cursor", unique(model)), page)],
  );
}

function relationArguments({ model, cardinality }, depth) {
  const inner = selection(model, depth);
  if (cardinality === "many")
    return merged(inner, sometimes(3, "where", filter(model, 1)), order(model, sortTerm(model, 1), 8), page);
  const args = cardinality === "one" ? inner : merged(inner, sometimes(4, "where", filter(model, 1)));
  return weighted([3, args], [1, yes]);
}

function counts(lists) {
  const one = ([name, { model }]) => entry(name, fc.oneof(yes, entry("where", filter(model, 1))));
  return weighted([1, yes], [3, entry("select", fc.oneof(...lists.map(one)))]);
}

/** `select`, or `include` and `omit`. */
export const selection = remembered((model, depth) => {
  const columns = flags(columnsOf(model), 3);
  const omit = sometimes(4, "omit", flags(columnsOf(model), 2));
  if (depth === 0) return fc.oneof(omit, entry("select", columns));
  const lists = relationsOf(model).filter(([, { cardinality }]) => cardinality === "many");
  const relation = fc.oneof(...relationsOf(model).map(([name, to]) => entry(name, relationArguments(to, depth - 1))));
  const related = merged(
    weighted([3, relation], [1, merged(relation, relation)]),
    lists.length > 0 ? sometimes(3, "_count", counts(lists)) : fc.constant({}),
  );
  return fc.oneof(
    selection(model, 0),
    merged(entry("include", related), omit),
    entry("select", merged(columns, related)),
  );
});

function totals(model) {
  const numbers = flags(numbersOf(model), 1);
  return merged(
    entry("_count", fc.oneof(yes, flags(["_all", ...columnsOf(model)], 2))),
    ...["_sum", "_min", "_max"].map((name) => sometimes(3, name, numbers)),
  );
}

function grouping(model) {
  const number = oneOf(numbersOf(model));
  const having = number.map((column) => ({ [column]: { _max: { gte: 1 } } }));
  const byTotal = weighted([2, fc.constant([])], [1, number.map((column) => [{ _sum: { [column]: "desc" } }])]);
  const groups = fc
    .tuple(someOf(columnsOf(model), 2), byTotal)
    .map(([by, first]) => ({ by, orderBy: [...first, ...by.map((column) => ({ [column]: "asc" }))] }));
  return merged(groups, where(model, 2), totals(model), sometimes(3, "having", having), page);
}

export const query = (model, method, args) => record({ model: fc.constant(model), method: fc.constant(method), args });

function readOf(model) {
  const shown = merged(selection(model, 3), sometimes(6, "can", someOf(ACTIONS.slice(1), 2)));
  const distinct = merged(
    where(model, 1),
    order(model, sortTerm(model, 0), 3),
    entry("distinct", someOf(columnsOf(model), 2)),
  );
  const counted = sometimes(2, "select", flags(["_all", ...columnsOf(model)], 2));
  return weighted(
    [10, query(model, "findMany", merged(narrowing(model), shown))],
    [1, query(model, "findMany", merged(distinct, shown))],
    [1, query(model, "findFirst", merged(where(model, 2), order(model, sortTerm(model, 1), 3), shown))],
    [2, query(model, "findUnique", merged(entry("where", uniqueFilter(model)), shown))],
    [2, query(model, "count", merged(narrowing(model), counted))],
    [2, query(model, "aggregate", merged(narrowing(model), totals(model)))],
    [2, query(model, "groupBy", grouping(model))],
  );
}

/** The models with the most relations are drawn most. */
export const forAnyModel = (draw) => weighted(...MODEL_NAMES.map((model) => [relationsOf(model).length, draw(model)]));

export const reads = forAnyModel(readOf);
