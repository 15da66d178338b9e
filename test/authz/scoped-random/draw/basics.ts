import fc from "fast-check";
import { MODELS } from "../shape";

// Everything is drawn as plain data, so that a counterexample prints well.

export const record = (parts) => fc.record(parts, { noNullPrototype: true });
export const oneOf = (values) => fc.constantFrom(...values);
export const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const mostly = (usual, ...odd) => weighted([8, usual], [1, oneOf(odd)]);
export const listOf = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength, size: "max" });
export const someOf = (values, maxLength) =>
  fc.shuffledSubarray(values, { minLength: 1, maxLength: Math.min(maxLength, values.length) });

/** `{ [name]: value }` */
export const entry = (name, value) => value.map((drawn) => ({ [name]: drawn }));

/** That entry, one time in `times`, and otherwise `{}`. */
export const sometimes = (times, name, value) => weighted([times - 1, fc.constant({})], [1, entry(name, value)]);

export const merged = (...objects) => fc.tuple(...objects).map((drawn) => Object.assign({}, ...drawn));

export const value = (model, column) => oneOf(MODELS[model].columns[column].values);

export function cell(model, column) {
  const drawn = value(model, column);
  return MODELS[model].columns[column].nullable ? weighted([3, drawn], [1, fc.constant(null)]) : drawn;
}

/** The models lead back to each other, so each arbitrary is built once. */
export function remembered(build) {
  const built = new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!built.has(key)) built.set(key, build(...args));
    return built.get(key);
  };
}
