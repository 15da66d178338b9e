import { implies } from "../authz/implies";
import { type Residual, join } from "../authz/residual";
import { originOf, presenceWhere } from "../authz/to-where";
import { type FieldReference, assertValues, isPlain, isSkip, listOf, objectOf, unsupported } from "./arguments";
import { type Filter, also, and, entry, filterOf, or, pick, whereOf } from "./filter";
import { withoutSkipped } from "./left-out";
import { type Entity, type Model, type Path, isAlwaysReadable, isColumn, isRelation, pathOf, readable } from "./model";
import { withSafePatterns } from "./patterns";
import type { Row } from "./prisma";

/**
 * Selects the rows that meet both `required` and the caller's own `where`. That `where` is rewritten to reveal nothing
 * about what the caller may not view: a hidden record counts as absent, and a hidden field matches neither a condition
 * nor its negation.
 */
export function scopedFilter(model: Model, given: unknown, required: Residual = model.view): Filter {
  const filter = withOwn(model, required, withoutSkipped(model, given));
  if (model.client.extensions === undefined || typeof filter === "boolean") return filter;
  // An extension may replace any one entry, as `{ ...where, deletedAt: null }` does, so the policy's are there twice.
  return also(filter, filterOf(model, required), model);
}

function withOwn(model: Model, required: Residual, where: unknown): Filter {
  if (where === undefined) return filterOf(model, required);
  if (needsNoRewrite(model, where)) return and([filterOf(model, required), where]);
  const covered = implies(join("all", policyFiltersIn(model, where)), required);
  return and([covered || filterOf(model, required), rewrite(model, where, false)]);
}

/** Most filters are like `{ id }`: they give strings or numbers for columns that no rule hides. */
function needsNoRewrite(model: Model, where: unknown): where is Row {
  const names = isPlain(where) ? Object.keys(where) : [];
  for (const name of names) {
    const value = (where as Row)[name];
    if ((typeof value !== "string" && typeof value !== "number") || !isAlwaysReadable(model, name)) return false;
  }
  return names.length > 0;
}

/** The filters from `policy.for(caller).where()` that every row must meet. */
function policyFiltersIn(model: Model, where: unknown): Residual[] {
  if (!isPlain(where)) return [];
  const own = fromPolicy(model, where);
  return own === undefined ? listOf(where.AND).flatMap((part) => policyFiltersIn(model, part)) : [own];
}

function fromPolicy(model: Model, where: object): Residual | undefined {
  const origin = originOf(where);
  if (origin === undefined || origin.model === model.name) return origin?.residual;
  throw new TypeError(`A filter from the ${origin.model} policy was used on ${model.name}.`);
}

/**
 * Pushes negation down to single conditions. Under a `NOT`, SQL treats "false" and "unknown" differently. A policy's
 * filter can be either, so the hidden value next to it would decide the result.
 */
function rewrite(model: Model, value: unknown, negated: boolean): Filter {
  const where = objectOf(value, `A filter on ${model.name}`);
  // A filter that a policy produced is an authorization check. It must see every related row, so it isn't rewritten.
  const check = fromPolicy(model, where);
  if (check !== undefined) return filterOf(model, check, negated);
  const parts = Object.entries(where).map(([name, condition]) => {
    const spread = fromPolicy(model, { [name]: condition });
    return spread === undefined ? rewriteEntry(model, name, condition, negated) : filterOf(model, spread, negated);
  });
  return negated ? or(parts) : and(parts);
}

function rewriteEntry(model: Model, name: string, condition: unknown, negated: boolean): Filter {
  const place = `the filter on ${model.name}.${name}`;
  if (!isPlain(condition) && !Array.isArray(condition)) assertValues(condition, place);

  if (name === "AND" || name === "OR" || name === "NOT") {
    const filters = listOf(condition);
    if (name !== "AND" && filters.some(isEmpty)) {
      throw unsupported(`an empty filter in ${name}`, "Prisma would skip it. Leave it out.");
    }
    const parts = filters.map((filter) => rewrite(model, filter, name === "NOT" ? !negated : negated));
    return (name === "OR") === negated ? and(parts) : or(parts);
  }

  if (isColumn(model, name)) {
    const others = columnsReferredTo(model, condition, place);
    if (isEmpty(condition)) throw unsupported(`an empty condition in ${place}`, "It would match every row.");
    const guard = filterOf(model, readable(model, [name, ...others], model.view));
    const test = { [name]: withSafePatterns(model, name, condition) };
    return and([guard, negated ? { NOT: test } : test]);
  }

  const compound = Object.hasOwn(model.facts.uniques, name) ? model.facts.uniques[name] : undefined;
  if (compound !== undefined) {
    const values = objectOf(condition, `${model.name}.${name}`);
    return rewrite(model, Object.fromEntries(compound.map((column) => [column, { equals: values[column] }])), negated);
  }

  const path = pathOf(model, name, model.view);
  const follow = path.cardinality === "many" ? rewriteList : rewriteRecord;
  const parts = Object.entries(operatorsOf(path, condition, place)).map(([operator, inner]) => {
    if (!isPlain(inner)) assertValues(inner, place);
    return follow(name, path, operator, inner, negated);
  });
  return and([filterOf(model, path.fromParent), negated ? or(parts) : and(parts)]);
}

/** Checks a condition's values, and gives the other columns that it compares with. */
export function columnsReferredTo(model: Model, condition: unknown, place: string): string[] {
  const references: FieldReference[] = [];
  assertValues(condition, place, references);
  const stray = references.find(({ modelName }) => modelName !== model.name);
  if (stray) throw new TypeError(`${stray.modelName}.${stray.name} is in ${place}, but is no column of that model.`);
  return references.map(({ name }) => name);
}

/**
 * The filter of an `updateMany` or a `deleteMany`. An empty `AND` is true, but Prisma skips one that is inside `OR`.
 * Taken at its word, it would change every row where Prisma changes a few.
 */
export function bulkFilter(model: Model, where: unknown, required: Residual): Filter {
  const filter = scopedFilter(model, where, required);
  if (!hasEmptyAlternative(withoutSkipped(model, where))) return filter;
  throw unsupported(`an empty AND or NOT inside OR, on ${model.name}`, "Prisma would skip it. Leave it out.");
}

function hasEmptyAlternative(value: unknown): boolean {
  if (!isPlain(value) && !Array.isArray(value)) return false;
  return Object.entries(value).some(
    ([name, inner]) => (name === "OR" && listOf(inner).some(saysNothing)) || hasEmptyAlternative(inner),
  );
}

function saysNothing(filter: unknown): boolean {
  const isEmptyGroup = ([name, parts]: [string, unknown]): boolean =>
    ["AND", "NOT"].includes(name) && listOf(parts).every(saysNothing);
  return isPlain(filter) && Object.entries(filter).every(isEmptyGroup);
}

function isEmpty(filter: unknown): boolean {
  return isPlain(filter) && Object.keys(filter).length === 0;
}

/** `author: { name }` is short for `author: { is: { name } }`, and `author: null` for `author: { is: null }`. */
function operatorsOf({ cardinality }: Path, condition: unknown, place: string): Row {
  const known = cardinality === "many" ? ["some", "none", "every"] : ["is", "isNot"];
  if (isEmpty(condition)) throw unsupported(`an empty condition in ${place}`, `Use ${known.join(" or ")}.`);
  if (isPlain(condition) && Object.keys(condition).every((operator) => known.includes(operator))) return condition;
  if (cardinality === "many") throw unsupported(`this condition in ${place}`, "Use some, none or every.");
  return { is: condition };
}

function rewriteList(name: string, path: Path, operator: string, inner: unknown, negated: boolean): Filter {
  const { target, toChild } = path;
  // "Every row matches" is "no row fails".
  const sought = and([filterOf(target, toChild), rewrite(target, inner, operator === "every")]);
  const exists = (operator === "some") !== negated;
  return sought === false ? !exists : { [name]: { [exists ? "some" : "none"]: whereOf(target, sought) } };
}

function rewriteRecord(name: string, path: Path, operator: string, inner: unknown, negated: boolean): Filter {
  const { target, toChild, cardinality } = path;
  const is = (filter: Filter): Filter => {
    if (filter === true) return cardinality === "one" || presenceWhere(name, true);
    return filter && { [name]: { is: filter } };
  };
  const inView = filterOf(target, toChild);
  const absent = or([cardinality === "optional" && presenceWhere(name, false), is(filterOf(target, toChild, true))]);
  const opposite = (operator === "isNot") !== negated;
  if (inner === null) return opposite ? is(inView) : absent;
  return or([opposite && absent, is(and([inView, rewrite(target, inner, opposite)]))]);
}

/** The part of a `where` that names one record. Throws if there is none, as Prisma does. */
export function uniqueIn(model: Model, where: unknown): Row {
  const given = objectOf(where, `The "where" of ${model.name}`);
  for (const name of Object.keys(given)) {
    const value = given[name];
    if (!Object.hasOwn(model.facts.uniques, name) || isSkip(value)) continue;
    assertValues(value, `the filter on ${model.name}.${name}`);
    const values = isColumn(model, name) ? [value] : Object.values(objectOf(value, `${model.name}.${name}`));
    if (values.every((one) => one !== null && !isPlain(one))) return entry(name, value);
  }
  const names = Object.keys(model.facts.uniques).join(" or ");
  throw new TypeError(`To name one ${model.name}, "where" needs a value for ${names}.`);
}

/** The unique `where` that names a loaded row. */
export function whereKeyOf({ facts: { key, uniques } }: Entity, row: Row): Row {
  const values = pick(row, key);
  const name = Object.keys(uniques).find((one) => uniques[one]?.join() === key.join());
  return key.length === 1 ? values : { [String(name)]: values };
}

/** Prisma wants the unique value at the top of a unique `where`, and takes no other condition on such a column there. */
export function uniqueWhere(model: Model, unique: Row, filter: Filter): Row {
  const given = whereOf(model, filter) as Row;
  const where: Row = {};
  let displaced: Row | undefined;
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(model.facts.uniques, name) && given[name] !== unique[name])
      (displaced ??= {})[name] = given[name];
    else where[name] = given[name];
  }
  for (const name of Object.keys(unique)) where[name] = unique[name];
  return also(where, displaced ?? true, model);
}

/** Whether a filter reads other rows than the one that it selects. */
export function followsRelation(model: Model, filter: unknown): boolean {
  return Object.keys(filter as Row).some(
    (name) => !isColumn(model, name) && (isRelation(model, name) || followsRelation(model, (filter as Row)[name])),
  );
}
