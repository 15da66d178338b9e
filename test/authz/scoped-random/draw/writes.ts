import fc from "fast-check";
import { MODELS, columnsOf, outsideKey } from "../shape";
import { cell, entry, listOf, merged, oneOf, sometimes, weighted } from "./basics";
import { filter, uniqueFilter } from "./filters";
import { forAnyModel, query, selection } from "./reads";

/** A key is usually one that no row has yet. */
function newRow(model) {
  const { columns, defaults = {} } = MODELS[model];
  const unused = fc.integer({ min: 11, max: 999 });
  const fresh = { id: unused, code: unused.map((id) => `p${id}`), name: unused.map((id) => `f${id}`) };
  const given = (column) => {
    if (column in fresh) return entry(column, weighted([12, fresh[column]], [1, cell(model, column)]));
    if (columns[column].nullable || column in defaults) return sometimes(2, column, cell(model, column));
    return entry(column, cell(model, column));
  };
  return merged(...columnsOf(model).map(given));
}

function changes(model) {
  // A change to a person's code would cascade. ../worlds draws those.
  const columns = outsideKey(model).filter((column) => column !== "code");
  const one = oneOf(columns).chain((column) => {
    const plain = cell(model, column);
    const arithmetic = column === "level" ? [[2, fc.constant({ increment: 1 })]] : [];
    return entry(column, weighted([4, plain], [1, entry("set", plain)], ...arithmetic));
  });
  return weighted([2, one], [1, merged(one, one)]);
}

function writeOf(model) {
  const action = sometimes(6, "action", fc.constant("approve"));
  const [one, many] = [entry("where", uniqueFilter(model)), sometimes(2, "where", filter(model, 2))];
  const [data, reply] = [entry("data", changes(model)), selection(model, 2)];
  return weighted(
    [4, query(model, "create", merged(entry("data", newRow(model)), action, reply))],
    [1, query(model, "createMany", merged(entry("data", listOf(newRow(model), 2)), action))],
    [8, query(model, "update", merged(one, data, action, reply))],
    [5, query(model, "updateMany", merged(many, data, action))],
    [2, query(model, "delete", merged(one, action, reply))],
    [1, query(model, "deleteMany", merged(entry("where", filter(model, 2)), action))],
  );
}

export const writes = forAnyModel(writeOf);
