import { type Change, changes } from "./changes";
import { type Column, type Operand, columnTerms, operandOf } from "./columns";
import type { Comparison, Condition, Operator, Scalar, TermSource } from "./condition";
import type { DecimalLike } from "./exact-numbers";
import { nativeOf } from "./native-types";
import type { ColumnFacts } from "./schema";

// What a rule can say of a column whose type is known from a Prisma schema.

type Comparable = Scalar | bigint | DecimalLike;

/** What a column of this type can be compared with. */
type Literal<Value> = Value extends bigint
  ? bigint | number
  : Value extends DecimalLike
    ? DecimalLike | bigint | number | string
    : Value;

type Ordering = "lt" | "lte" | "gt" | "gte";
type Orders<Value> = [Value] extends [number | Date | bigint | DecimalLike] ? Ordering : never;

declare const TYPE: unique symbol;

/** A column's own term, given where a value would be. */
interface SameRow<Value> {
  readonly [TYPE]: (value: Value) => Value;
}

type Compared<Subject, Value> = SameRow<Value> &
  Record<"is" | Orders<Value>, (other: Operand<Subject, Literal<Value>> | SameRow<Value>) => Condition<Subject>> & {
    /** True if an update gives the column another value, in the way described. */
    changes(change: Change<Literal<Value>>): Condition<Subject>;
  };

type SchemaColumn<Subject, Value> = [Value] extends [readonly (infer Item)[]]
  ? { has(value: Operand<Subject, Literal<Item>>): Condition<Subject> }
  : Compared<Subject, NonNullable<Value>> & Omit<Column<Subject, Literal<Value>>, "is" | Ordering>;

export type SchemaColumnTerms<Subject, Row> = {
  readonly [
    Name in keyof Row as [Row[Name]] extends [Comparable | null] | [readonly Comparable[]] ? Name : never
  ]: SchemaColumn<Subject, Row[Name]>;
};

/** A check in memory and a filter in SQL agree on these. They would not on JSON or bytes. */
const COMPARABLE = ["String", "Int", "Float", "Boolean", "DateTime", "Enum", "BigInt", "Decimal"];

export function isComparable({ type, item = type }: ColumnFacts): boolean {
  return COMPARABLE.includes(item);
}

export interface ColumnPlace {
  readonly model: string;
  readonly column: string;
  readonly facts: ColumnFacts;
  readonly source?: TermSource;
}

const places = new WeakMap<object, ColumnPlace>();

const BETWEEN_COLUMNS: readonly Operator[] = ["is", "lt", "lte", "gt", "gte"];

export function schemaColumnTerms(place: ColumnPlace): object {
  const { column, facts, source } = place;
  const native = nativeOf(facts);
  const nullable = facts.nullable === true;
  const compare = (operator: Operator, value: unknown): Comparison<unknown> => {
    const own = { kind: "compare", column, nullable, native, source, operator } as const;
    const other = places.get(value as object);
    if (other === undefined) return { ...own, operand: operandOf(column, value, native) };
    if (!BETWEEN_COLUMNS.includes(operator)) throw new TypeError(`"${operator}" on "${column}" takes no column.`);
    assertAlike(place, other);
    return {
      ...own,
      operand: operandOf(column, true),
      other: { model: other.model, column: other.column, nullable: other.facts.nullable === true },
    };
  };
  if (facts.type === "List") return { has: (value: unknown) => compare("has", value) };

  const terms = {
    ...columnTerms(column, nullable ? "nullable" : "required", source, native),
    ...Object.fromEntries(BETWEEN_COLUMNS.map((name) => [name, (value: unknown) => compare(name, value)])),
    changes: (change: Change<unknown>) => changes(column, change, (value) => compare("is", value)),
  };
  places.set(terms, place);
  return terms;
}

function assertAlike(own: ColumnPlace, other: ColumnPlace): void {
  const pair = `"${own.column}" with "${other.column}"`;
  if (other.source !== own.source) throw new TypeError(`A rule compares ${pair}, which is a column of another record.`);
  if (own.facts.type !== other.facts.type || nativeOf(own.facts) !== nativeOf(other.facts)) {
    throw new TypeError(`A rule compares ${pair}, which has another type.`);
  }
}
