import { type ModelFacts, isImplicit } from "../authz/schema";
import { argumentsOf, entriesOf, isLeftOut, isPlain, listOf, objectOf } from "./arguments";
import { type Model, type Relation, isColumn, isRelation, relationOf } from "./model";
import type { Row } from "./prisma";

// Reads the `data` of a create or an update. Nothing here touches the database.

/** One operation on one relation, such as `comments: { create: […] }`. */
export interface NestedWrite {
  readonly name: string;
  readonly relation: Relation;
  readonly operation: string;
  /** Each record or filter that it is given, and where that stands in the caller's `data`. */
  readonly items: readonly Item[];
  readonly path: string;
  /** It is the first operation on its relation. */
  readonly isFirst: boolean;
}

export interface Item {
  readonly value: unknown;
  readonly path: string;
}

const IN_CREATE = ["create", "connect", "connectOrCreate"];
const IN_UPDATE = [...IN_CREATE, "disconnect", "update", "upsert", "delete"];

export function hasNestedWrite({ relations }: ModelFacts, data: unknown): boolean {
  return isPlain(data) && Object.keys(data).some((name) => Object.hasOwn(relations, name) && !isLeftOut(data[name]));
}

/** The record's own columns, and its nested writes in the order in which they were given. */
export function splitData(model: Model, { value, path }: Item, isUpdate: boolean): [Row, NestedWrite[]] {
  const entries = entriesOf(value, `The "data" of ${model.name}`);
  const writes = entries.flatMap(([name, operations]) =>
    isRelation(model, name) ? writesOn(model, name, { value: operations, path: below(path, name) }, isUpdate) : [],
  );
  return [Object.fromEntries(entries.filter(([name]) => !isRelation(model, name))), writes];
}

function writesOn(model: Model, name: string, { value, path }: Item, isUpdate: boolean): NestedWrite[] {
  const relation = relationOf(model, name);
  const isList = relation.cardinality === "many";
  const known = [
    ...(isUpdate ? IN_UPDATE : IN_CREATE),
    ...(isList && isUpdate ? ["set", "updateMany", "deleteMany"] : []),
    ...(isList && !isImplicit(relation) ? ["createMany"] : []),
  ];
  const place = `${model.name}.${name}`;
  const given = entriesOf(argumentsOf(objectOf(value, place), place, known), place).filter(([operation, one]) =>
    isList ? operation === "set" || listOf(one).length > 0 : one !== false,
  );
  return given.map(([operation, one], at) => {
    const here = below(path, operation);
    const items =
      isList && Array.isArray(one)
        ? one.map((item: unknown, index) => ({ value: item, path: `${here}[${index}]` }))
        : [{ value: one, path: here }];
    return { name, relation, operation, items, path: here, isFirst: at === 0 };
  });
}

export function below(path: string, name: string): string {
  return path === "" ? name : `${path}.${name}`;
}

/** The parts of an item such as `{ where, create, update }`. */
export function partsOf(item: Item, known: readonly string[]): Row {
  return argumentsOf(objectOf(item.value, `"${item.path}"`), `"${item.path}"`, known);
}

/** The `update` of a to-one relation is the data itself, or `{ where, data }`. A model may have a column `data` too. */
export function whereAndData({ target, cardinality }: Relation, item: Item): Row {
  const given = objectOf(item.value, `"${item.path}"`);
  const isField = (name: string): boolean => isColumn(target, name) || isRelation(target, name);
  const isWrapped =
    isPlain(given.data) &&
    Object.keys(given).every((name) => name === "where" || name === "data") &&
    (!isField("data") || Object.keys(given.data).every(isField));
  return cardinality === "many" || isWrapped ? partsOf(item, ["where", "data"]) : { data: given };
}

/** About how many records some arguments name. */
export function sizeOf(value: unknown): number {
  if (!Array.isArray(value) && !isPlain(value)) return 0;
  return Object.values(value).reduce(
    (sum: number, part) => sum + sizeOf(part),
    Array.isArray(value) ? value.length : 0,
  );
}
