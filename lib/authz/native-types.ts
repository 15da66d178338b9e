import { type BoundComparison, type Open, type Scalar, isScalar } from "./condition";
import { DECIMAL_AS_FLOAT, compareDigits, digitsOf, integerDigitsOf } from "./exact-numbers";
import type { ColumnFacts } from "./schema";

const DAY_MS = 86_400_000;

/** What the generator records for a `DateTime` on SQLite, which stores it as text and compares it as text. */
export const DATE_AS_TEXT = "DateAsText";

type Fold = (value: never) => unknown;

const timeOfDay = (date: Date): number => date.getTime() - startOfDay(date);

/** Both databases can hold infinity, and PostgreSQL sorts NaN above every number. */
const exactly = (value: object): unknown => digitsOf(value) ?? (Number(value) || Infinity);

/** How the database reads a value of each type before it compares it. */
const FOLDS: Readonly<Record<string, Fold>> = {
  BigInt: exactly,
  Decimal: exactly,
  [DECIMAL_AS_FLOAT]: Number,
  Char: (text: string) => text.replace(/ +$/, ""),
  Citext: (text: string) => text.toLowerCase(),
  Uuid: (text: string) => text.toLowerCase().replace(/[{}-]/g, ""),
  Date: startOfDay,
  Time: timeOfDay,
  Timetz: timeOfDay,
};

/** Gives a function that turns a column's value, or the value it is compared with, into something `===` can compare. */
export function foldFor(native: string | undefined): (value: unknown) => unknown {
  const fold = native === undefined ? undefined : FOLDS[native];
  if (fold === undefined) return (value) => (value instanceof Date ? value.getTime() : value);
  return (value) => (value === null ? null : fold(value as never));
}

/** Below, at or above zero, as one folded value is less than, equal to or greater than another. */
export function orderOf(left: unknown, right: unknown): number {
  if (typeof left === "string" && typeof right === "string") return compareDigits(left, right);
  return left === right ? 0 : Number(left) - Number(right);
}

/** A value as a bound rule holds it. Undefined if a column of this type can't be compared with it. */
export function operandFor(native: string | undefined, value: unknown): Scalar | undefined {
  if (isExactNumber(native)) return native === "BigInt" ? integerDigitsOf(value) : digitsOf(value);
  return isScalar(value) ? value : undefined;
}

export function isExactNumber(native: string | undefined): boolean {
  return native === "BigInt" || native === "Decimal" || native === DECIMAL_AS_FLOAT;
}

/** The name under which the functions above know a column's type. */
export function nativeOf({ type, item = type, native }: ColumnFacts): string | undefined {
  return (item === "BigInt" || item === "Decimal") && native !== DECIMAL_AS_FLOAT ? item : native;
}

function startOfDay(date: Date): number {
  return Math.floor(date.getTime() / DAY_MS) * DAY_MS;
}

const [FIRST, LAST] = [new Date("0001-01-01T00:00:00.000Z"), new Date("9999-12-31T23:59:59.999Z")];

/**
 * Selects the rows of a SQLite date column that the comparison would put in the wrong order. `datetime('now')` writes
 * "2030-01-02 12:00:00", which sorts after every time of the day before and ahead of Prisma's "2030-01-02T00:00:00".
 * A number sorts ahead of all text. No real date meets this condition, so a check in memory is unaffected.
 */
export function misorderedDates(comparison: BoundComparison): Open {
  const compare = (operator: "lt" | "gt", value: Date): Open => ({ ...comparison, operator, value });
  const days = new Set([comparison.value].flat().map((date) => startOfDay(date as Date)));
  const gaps = [...days].map((day): Open => {
    return { kind: "all", of: [compare("gt", new Date(day - 1)), compare("lt", new Date(day))] };
  });
  return { kind: "any", of: [compare("lt", FIRST), compare("gt", LAST), ...gaps] };
}
