import type { Scalar } from "./condition";
import { answerTo, isFilteredForDisplay } from "./loaded-relations";
import { foldFor } from "./native-types";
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

function comparison({ column, native, operator, value }: BoundComparison): Predicate {
  if (operator === "isNull") return (row) => read(row, column) === null;
  const primitive = foldFor(native);
  if (operator === "in") {
    const values = new Set<unknown>((value as readonly Scalar[]).map(primitive));
    return (row) => values.has(primitive(read(row, column)));
  }
  const operand = primitive(value);
  if (operator === "is") return (row) => primitive(read(row, column)) === operand;

  const inOrder = ORDERS[operator];
  return (row) => {
    const cell = read(row, column);
    return cell !== null && inOrder(Number(primitive(cell)), Number(operand));
  };
}

const ORDERS: Record<"lt" | "lte" | "gt" | "gte", (cell: number, operand: number) => boolean> = {
  lt: (cell, operand) => cell < operand,
  lte: (cell, operand) => cell <= operand,
  gt: (cell, operand) => cell > operand,
  gte: (cell, operand) => cell >= operand,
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
