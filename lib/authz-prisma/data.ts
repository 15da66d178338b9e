import { integerDigitsOf } from "../authz/exact-numbers";
import type { ColumnFacts } from "../authz/schema";
import { assertValues, isLeftOut, isPlain, objectOf, unsupported } from "./arguments";
import { type Model, isColumn, isRelation } from "./model";
import type { Row } from "./prisma";

/** The `data` of a write, with only the columns that it sets. */
export function dataOf(model: Model, value: unknown): Row {
  const given = objectOf(value, `The "data" of ${model.name}`);
  const data: Row = {};
  for (const name of Object.keys(given)) {
    const one = given[name];
    if (isLeftOut(one)) continue;
    if (isRelation(model, name)) {
      throw new TypeError(`${model.name}.${name} is a relation. Only create, update and upsert take a nested write.`);
    }
    if (!isColumn(model, name)) throw new TypeError(`${model.name} has no column "${name}".`);
    if (model.facts.columns[name]?.type !== "Json") assertValues(one, `the value of ${model.name}.${name}`);
    data[name] = one;
  }
  return data;
}

/** The value that an update gives to a key. It must be known before the write, to check what it points at. */
export function newValue(model: Model, column: string, value: unknown): unknown {
  if (!isPlain(value)) return storedValue(model.facts.columns[column], value);
  if (Object.keys(value).join() === "set") return storedValue(model.facts.columns[column], value.set);
  throw unsupported(`arithmetic on the key ${model.name}.${column}`, "Give it a value.");
}

/** Prisma takes some values in several forms. These are the forms in which it gives them back. */
export function storedValues({ facts }: Model, values: Row): Row {
  const entries = Object.entries(values).map(([name, value]) => [name, storedValue(facts.columns[name], value)]);
  return Object.fromEntries(entries) as Row;
}

function storedValue(column: ColumnFacts | undefined, value: unknown): unknown {
  if (column?.type === "List") return isPlain(value) ? value.set : value;
  if (column?.type === "BigInt") {
    const digits = integerDigitsOf(value);
    return digits === undefined ? value : BigInt(digits);
  }
  if (typeof value !== "string") return value;
  if (column?.type === "DateTime") return new Date(value);
  return column?.native === "Uuid" ? value.toLowerCase() : value;
}

/** A new row as it would be stored, without the columns that only Prisma or the database can fill in. */
export function draftOf(model: Model, data: Row): Row {
  const draft: Row = {};
  for (const [name, column] of Object.entries(model.facts.columns)) {
    const fallback = column.generated ? undefined : (column.default ?? (column.nullable ? null : undefined));
    const value = name in data ? data[name] : fallback;
    if (value !== undefined) draft[name] = storedValue(column, value);
  }
  return draft;
}
