import type { Scalar } from "./condition";
import { answerTo, isFilteredForDisplay } from "./loaded-relations";
import { foldFor, orderOf } from "./native-types";
import type { BoundComparison, BoundStep, Residual } from "./residual";

export type Predicate = (row: object) => boolean;

/** Compiles a residual to closures, so that checking a row walks no tree. */
export function toPredicate(residual: Residual): Predicate {
  if (typeof residual === "boolean") return () => residual;
  switch (residual.kind) {
    case "compare": {
      const inMemory = comparison(residual);
      return (row) => answerTo(residual, row) ?? inMemory(row);
    }
    case "step":
      return step(residual);
    case "not": {
      const inner = toPredicate(residual.of);
      return (row) => !inner(row);
    }
    case "all":
      return residual.of.map(toPredicate).reduce((left, right) => (row) => left(row) && right(row));
    case "any":
      return residual.of.map(toPredicate).reduce((left, right) => (row) => left(row) || right(row));
  }
}

function comparison({ column, native, operator, value, other, moment }: BoundComparison): Predicate {
  // No row has such a column. The scoped client finds the answer as it makes the change.
  if (moment) return (row) => Boolean(read(row, `${column} ${moment} the update`));
  if (operator === "isNull") return (row) => read(row, column) === null;
  const primitive = foldFor(native);
  if (operator === "in") {
    const values = new Set<unknown>((value as readonly Scalar[]).map(primitive));
    return (row) => values.has(primitive(read(row, column)));
  }
  const operand = other ? null : primitive(value);
  if (operator === "has") return (row) => (read(row, column) as unknown[]).some((one) => primitive(one) === operand);
  if (operator === "is" && !other) return (row) => primitive(read(row, column)) === operand;

  const holds = TESTS[operator];
  return (row) => {
    const cell = primitive(read(row, column));
    const against = other ? primitive(read(row, other.column)) : operand;
    return cell !== null && against !== null && holds(cell, against);
  };
}

const TESTS: Record<"is" | "lt" | "lte" | "gt" | "gte", (cell: unknown, operand: unknown) => boolean> = {
  is: (cell, operand) => cell === operand,
  lt: (cell, operand) => orderOf(cell, operand) < 0,
  lte: (cell, operand) => orderOf(cell, operand) <= 0,
  gt: (cell, operand) => orderOf(cell, operand) > 0,
  gte: (cell, operand) => orderOf(cell, operand) >= 0,
};

function step(question: BoundStep): Predicate {
  const { relation, cardinality, where } = question;
  const matches = toPredicate(where);
  return (row) => {
    const answer = answerTo(question, row);
    if (answer !== undefined) return answer;
    const related = read(row, relation) as object | null;
    if ((related === null || cardinality === "many") && isFilteredForDisplay(related ?? row)) {
      throw new TypeError(
        `The policy needs all of "${relation}", which was filtered for display. Ask the scoped client instead, with the "can" option or authorize().`,
      );
    }
    return cardinality === "many" ? (related as object[]).some(matches) : related !== null && matches(related);
  };
}

/** Prisma gives null for an empty column and leaves out one that was not selected. */
function read(row: object, name: string): unknown {
  const value = (row as Record<string, unknown>)[name];
  if (value === undefined) throw new TypeError(`The policy needs "${name}", which was not loaded.`);
  return value;
}
