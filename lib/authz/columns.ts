import {
  type Attribute,
  type Cardinality,
  type Condition,
  EXISTS,
  type Operator,
  type Scalar,
  type TermSource,
} from "./condition";
import { isExactNumber, operandFor } from "./native-types";
import { aboutRecord } from "./own-record";

/**
 * What a policy declares about each column or relation that it reads. SQL treats null unlike any
 * other value, so the filter must know where one can occur. The model's type checks each entry.
 */
export type Columns<Model> = { readonly [Name in keyof Model]?: Declaration<Model[Name]> };

type Declaration<Value> = [Value] extends [Scalar]
  ? "required"
  : [Value] extends [Scalar | null]
    ? "nullable"
    : [Value] extends [readonly (infer Item)[]]
      ? { readonly many: Columns<Item> }
      : null extends Value
        ? { readonly optional: Columns<NonNullable<Value>> }
        : { readonly one: Columns<Value> };

type Target<Value> = Value extends readonly (infer Item)[] ? Item : NonNullable<Value>;

/** The part of a model that must be loaded before the policy can check it. */
export type Loaded<Model, Declared> = {
  readonly [Name in keyof Declared & keyof Model]: Declared[Name] extends { many: infer Inner }
    ? readonly Loaded<Target<Model[Name]>, Inner>[]
    : Declared[Name] extends { one: infer Inner }
      ? Loaded<Model[Name], Inner>
      : Declared[Name] extends { optional: infer Inner }
        ? Loaded<Target<Model[Name]>, Inner> | null
        : Model[Name];
};

export type Operand<Subject, Value> = Value | Attribute<Subject, Value>;

interface Equatable<Subject, Value> {
  is(value: Operand<Subject, Value>): Condition<Subject>;
}

/** Not booleans: Prisma has no such filter for them. */
interface Listable<Subject, Value> {
  in(values: Operand<Subject, readonly Value[]>): Condition<Subject>;
}

/** Only numbers and dates are ordered: each database sorts text in its own way. */
type Ordered<Subject, Value> = Record<
  "lt" | "lte" | "gt" | "gte",
  (value: Operand<Subject, Value>) => Condition<Subject>
>;

export type Column<Subject, Value> = Equatable<Subject, NonNullable<Value>> &
  ([NonNullable<Value>] extends [boolean] ? unknown : Listable<Subject, NonNullable<Value>>) &
  ([NonNullable<Value>] extends [number | Date] ? Ordered<Subject, NonNullable<Value>> : unknown) &
  (null extends Value ? { isNull(): Condition<Subject> } : unknown);

type Follow<Subject, Value, Inner> = (
  where: (row: RowTerms<Subject, Target<Value>, Inner>) => Condition<Subject>,
) => Condition<Subject>;

/** The `row` that rules are written with: `row.authorId.is(me.id)`, `row.grants.some(…)`. */
export type RowTerms<Subject, Model, Declared> = {
  readonly [Name in keyof Declared & keyof Model]: Declared[Name] extends { many: infer Inner }
    ? { some: Follow<Subject, Model[Name], Inner>; isNotEmpty(): Condition<Subject> }
    : Declared[Name] extends { one: infer Inner } | { optional: infer Inner }
      ? { matches: Follow<Subject, Model[Name], Inner> }
      : Column<Subject, Model[Name]>;
};

const OPERATORS: readonly Operator[] = ["is", "in", "lt", "lte", "gt", "gte"];

export function rowTerms(columns: object, source?: TermSource): object {
  const entries = Object.entries(columns) as [string, string | Record<Cardinality, object>][];
  return Object.fromEntries(
    entries.map(([name, declared]) => [
      name,
      typeof declared === "string" ? columnTerms(name, declared, source) : relationTerms(name, declared, source),
    ]),
  );
}

export function columnTerms(column: string, declared: string, source?: TermSource, native?: string): object {
  const nullable = declared === "nullable";
  if (!nullable && declared !== "required") throw new TypeError(`Declare "${column}" as "required" or "nullable".`);
  const compare = (operator: Operator, value: unknown): Condition<unknown> => ({
    kind: "compare",
    column,
    nullable,
    native,
    source,
    operator,
    operand: operandOf(column, value, operator === "isNull" ? undefined : native),
  });
  return {
    ...Object.fromEntries(OPERATORS.map((operator) => [operator, (value: unknown) => compare(operator, value)])),
    isNull: () => compare("isNull", true),
  };
}

function relationTerms(relation: string, declared: Record<Cardinality, object>, source?: TermSource): object {
  const [[cardinality, columns]] = Object.entries(declared) as [[Cardinality, object]];
  return followTerms(relation, cardinality, (target) => rowTerms(columns, target), source);
}

type Where = (row: object) => Condition<unknown>;

export function followTerms(
  relation: string,
  cardinality: Cardinality,
  termsOfTarget: (target: TermSource) => object,
  source?: TermSource,
  model?: string,
): object {
  const follow = (where: Where): Condition<unknown> => ({
    kind: "step",
    relation,
    cardinality,
    source,
    where: conditionOn({ model }, termsOfTarget, where),
  });
  return cardinality === "many" ? { some: follow, isNotEmpty: () => follow(() => EXISTS) } : { matches: follow };
}

/** Runs the callback of `some`, `matches` or `orAnyAncestor`. */
export function conditionOn(
  record: TermSource,
  termsOf: (record: TermSource) => object,
  where: Where,
): Condition<unknown> {
  return aboutRecord(
    record,
    () => where(termsOf(record)),
    (condition) => [condition],
  );
}

export function operandOf(
  column: string,
  value: unknown,
  native?: string,
): Attribute<unknown, Scalar | readonly Scalar[]> {
  const values = [value].flat().map((one) => operandFor(native, one));
  if (!values.includes(undefined)) {
    const texts = values.map((one) => (isExactNumber(native) ? String(one) : JSON.stringify(one)));
    const label = texts.join(", ") || "an empty list";
    return { label, constant: true, read: () => value as Scalar };
  }
  if (value instanceof Object && "read" in value) return value as Attribute<unknown, Scalar>;
  throw new TypeError(
    `A rule compares "${column}" with a missing value or a fraction. To test for null, use isNull().`,
  );
}
