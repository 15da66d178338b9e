import { type Cardinality, type Comparison, type Condition, type Operator, type Scalar, isScalar } from "./condition";

export interface BoundComparison {
  readonly kind: "compare";
  readonly column: string;
  readonly nullable: boolean;
  readonly operator: Operator;
  readonly value: Scalar | readonly Scalar[];
}

export interface BoundStep {
  readonly kind: "step";
  readonly relation: string;
  readonly cardinality: Cardinality;
  readonly where: Open | true;
}

/** A condition that still depends on the row. No junction in it is empty or holds a constant. */
export type Open =
  | BoundComparison
  | BoundStep
  | { readonly kind: "all" | "any"; readonly of: readonly Open[] }
  | { readonly kind: "not"; readonly of: Open };

/** What is left of a condition once the caller is known. */
export type Residual = Open | boolean;

/**
 * Folds everything about the caller to constants.
 *
 * `inDoubt` stands in for whatever cannot be answered: a missing attribute, an unknown fact, an
 * empty list of requirements. It is the value that refuses: false in an allow, true in a deny,
 * and the opposite beneath each `not`.
 */
export function bind<Subject>(condition: Condition<Subject>, subject: Subject, inDoubt: boolean): Residual {
  switch (condition.kind) {
    case "fact": {
      // Checked, not trusted: the promise from an async predicate is truthy.
      const answer: unknown = condition.test(subject);
      return typeof answer === "boolean" ? answer : inDoubt;
    }
    case "compare":
      return bindComparison(condition, subject, inDoubt);
    case "step": {
      const { relation, cardinality } = condition;
      const where = bind(condition.where, subject, inDoubt);
      if (where === false || (where === true && cardinality === "one")) return where;
      return { kind: "step", relation, cardinality, where };
    }
    case "not":
      return negate(bind(condition.of, subject, !inDoubt));
    case "all":
    case "any":
      if (condition.of.length === 0) return inDoubt;
      return join(
        condition.kind,
        condition.of.map((part) => bind(part, subject, inDoubt)),
      );
    default:
      throw new TypeError("A rule holds something that is not a condition.");
  }
}

function bindComparison<Subject>(comparison: Comparison<Subject>, subject: Subject, inDoubt: boolean): Residual {
  const { column, nullable, operator } = comparison;
  const value = comparison.operand.read(subject);
  if (operator !== "in") return isScalar(value) ? { kind: "compare", column, nullable, operator, value } : inDoubt;
  if (!Array.isArray(value) || !value.every(isScalar)) return inDoubt;
  return value.length > 0 && { kind: "compare", column, nullable, operator, value };
}

export function negate(residual: Residual): Residual {
  if (typeof residual === "boolean") return !residual;
  return residual.kind === "not" ? residual.of : { kind: "not", of: residual };
}

export function join(kind: "all" | "any", parts: readonly Residual[]): Residual {
  const decisive = kind === "any";
  const open: Open[] = [];
  for (const part of parts) {
    if (part === decisive) return decisive;
    if (typeof part !== "boolean") open.push(part);
  }
  return open.length > 1 ? { kind, of: open } : (open[0] ?? !decisive);
}
