import type { BoundComparison, Open } from "./condition";

const DAY_MS = 86_400_000;

/** What the generator records for a `DateTime` on SQLite, which stores it as text and compares it as text. */
export const DATE_AS_TEXT = "DateAsText";

type Fold = (value: never) => unknown;

const timeOfDay = (date: Date): number => date.getTime() - startOfDay(date);

/** How PostgreSQL reads a value of each `@db.` type before it compares it. */
const FOLDS: Readonly<Record<string, Fold>> = {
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
