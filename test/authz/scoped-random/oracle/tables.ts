import { MODELS, MODEL_NAMES, relationsOf } from "../shape";

// What a database does, over plain arrays. Nothing here knows of policies.

/** Every row that a relation leads to. */
export function related(tables, model, row, name) {
  const { model: target, from, to, points } = MODELS[model].relations[name];
  const isLinked = (other) => tables.links.some((link) => link[model] === row.id && link[target] === other.id);
  const isJoined = (other) => from.every((column, at) => row[column] !== null && row[column] === other[to[at]]);
  if (from.length === 0) return tables[target].filter(isLinked);
  // `leaving` are rows that the caller deletes by name. They no longer point at anything.
  return tables[target].filter((other) => isJoined(other) && (points || !tables.leaving?.includes(other)));
}

export const foreignKeysOf = (model) => relationsOf(model).filter(([, { points }]) => points);

export function isSet(model, row, name) {
  return MODELS[model].relations[name].from.every((column) => row[column] !== null);
}

const dangles = (tables, model, row) =>
  foreignKeysOf(model).some(([name]) => isSet(model, row, name) && related(tables, model, row, name).length === 0);

export function hasDuplicates(tables) {
  return MODEL_NAMES.some((model) => {
    const { key, unique } = MODELS[model];
    const repeats = (columns) =>
      new Set(tables[model].map((row) => columns.map((column) => row[column]).join())).size < tables[model].length;
    return repeats(key) || (unique !== undefined && repeats([unique]));
  });
}

export function isSound(tables) {
  return (
    !hasDuplicates(tables) && MODEL_NAMES.every((model) => !tables[model].some((row) => dangles(tables, model, row)))
  );
}

/** The tables once these rows are deleted, with the schema's `onDelete` carried out. */
export function without(tables, model, rows) {
  const left = { ...tables, [model]: tables[model].filter((row) => !rows.includes(row)) };
  left.Person = left.Person.map((person) => (dangles(left, "Person", person) ? { ...person, bossId: null } : person));
  for (const child of ["Card", "Note"]) left[child] = left[child].filter((row) => !dangles(left, child, row));
  left.links = left.links.filter((link) =>
    ["Note", "Tag"].every((end) => left[end].some(({ id }) => id === link[end])),
  );
  return left;
}

export function replacing(tables, model, change) {
  return { ...tables, [model]: tables[model].map(change) };
}
