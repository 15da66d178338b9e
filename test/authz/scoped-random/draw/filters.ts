import fc from "fast-check";
import { ACTIONS, MODELS, columnsOf, mapValues, pick, relationsOf, typeOf } from "../shape";
import { cell, entry, listOf, merged, oneOf, record, remembered, value, weighted } from "./basics";

function columnCondition(model, column) {
  const [one, orNull] = [value(model, column), cell(model, column)];
  const equalities = [orNull, entry("equals", orNull), entry("not", orNull)];
  const lists = ["in", "notIn"].map((operator) => entry(operator, listOf(one, 0, 3)));
  const ranges = ["lt", "lte", "gt", "gte"].map((operator) => entry(operator, one));
  return fc.oneof(
    ...equalities,
    ...{ boolean: [], string: lists, number: [...lists, ...ranges] }[typeOf(model, column)],
  );
}

function relationCondition({ model, cardinality }, depth) {
  const inner = filter(model, depth);
  const orEmpty = weighted([5, inner], [1, fc.constant({})]);
  if (cardinality === "many") {
    const operator = fc.oneof(...["some", "every", "none"].map((name) => entry(name, orEmpty)));
    return weighted([5, operator], [1, merged(operator, operator)]);
  }
  const operator = fc.oneof(
    ...["is", "isNot"].map((name) => entry(name, weighted([4, orEmpty], [1, fc.constant(null)]))),
  );
  return weighted([8, operator], [1, merged(operator, operator)], [2, inner], [1, fc.constant(null)]);
}

/** `{ POLICY: [model, action] }` stands for that policy's own `where(action)`. */
export const filter = remembered((model, depth) => {
  const column = fc.oneof(...columnsOf(model).map((name) => entry(name, columnCondition(model, name))));
  const fromPolicy = oneOf(ACTIONS).map((action) => ({ POLICY: [model, action] }));
  if (depth === 0) return weighted([15, column], [1, fromPolicy]);
  const inner = filter(model, depth - 1);
  const relation = fc.oneof(...relationsOf(model).map(([name, to]) => entry(name, relationCondition(to, depth - 1))));
  const junction = fc.oneof(
    entry("AND", fc.oneof(inner, listOf(inner, 0, 2))),
    entry("OR", weighted([9, listOf(inner, 2)], [1, listOf(inner, 0, 1)])),
    entry("NOT", weighted([3, inner], [1, listOf(inner, 0, 2)])),
  );
  const part = weighted([2, column], [4, relation], [4, junction]);
  return weighted([16, part], [3, merged(part, part)], [1, fromPolicy]);
});

/** Names one record, by its key or by another unique column. */
export function unique(model) {
  const { key, unique: other, columns } = MODELS[model];
  const byKey = record(mapValues(pick(columns, key), (_, column) => value(model, column)));
  if (key.length > 1) return entry(key.join("_"), byKey);
  return other ? fc.oneof(byKey, entry(other, value(model, other))) : byKey;
}

export const uniqueFilter = (model) =>
  weighted([4, unique(model)], [1, merged(unique(model), entry("AND", listOf(filter(model, 1), 1)))]);
