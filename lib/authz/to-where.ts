import type { BoundComparison, BoundStep, Open } from "./residual";

/** A Prisma `where`. The core does not import Prisma, so the type says no more than that. */
export type Where = object;

/**
 * Writes a residual as a Prisma filter that selects exactly the rows its predicate accepts.
 *
 * Prisma ignores an empty `OR`, drops `{}` from one, and loses null rows under `NOT`. None of
 * those is ever written: constants are already folded away, and negation is pushed down to the
 * comparisons, where null is spelled out.
 */
export function toWhere(residual: Open, negated = false): Where {
  switch (residual.kind) {
    case "compare":
      return comparison(residual, negated);
    case "step":
      return step(residual, negated);
    case "not":
      return toWhere(residual.of, !negated);
    case "all":
    case "any": {
      const parts = residual.of.map((part) => toWhere(part, negated));
      return (residual.kind === "all") === negated ? { OR: parts } : { AND: parts };
    }
  }
}

const FILTERS = { is: "equals", in: "in", lt: "lt", lte: "lte", gt: "gt", gte: "gte" } as const;
const OPPOSITES = { is: "not", in: "notIn", lt: "gte", lte: "gt", gt: "lte", gte: "lt" } as const;

function comparison({ column, nullable, operator, value }: BoundComparison, negated: boolean): Where {
  if (operator === "isNull") return { [column]: negated ? { not: null } : null };
  if (!negated) return { [column]: { [FILTERS[operator]]: value } };
  const opposite = { [column]: { [OPPOSITES[operator]]: value } };
  return nullable ? { OR: [opposite, { [column]: null }] } : opposite;
}

function step({ relation, cardinality, where }: BoundStep, negated: boolean): Where {
  if (cardinality === "many") {
    return { [relation]: { [negated ? "none" : "some"]: where === true ? {} : toWhere(where) } };
  }
  const absent = { [relation]: { is: null } };
  if (where === true) return negated ? absent : { [relation]: { isNot: null } };
  const present = { [relation]: { is: toWhere(where, negated) } };
  return negated && cardinality === "optional" ? { OR: [present, absent] } : present;
}
