import type { Condition } from "./condition";

/** One condition that is put into words as a whole, or its opposite. */
export interface Statement<Subject> {
  readonly kind: "statement";
  readonly condition: Condition<Subject>;
  readonly negated: boolean;
}

/** A condition in the shape that people read best: "and" and "or" on the outside, and every "not" on the inside. */
export type Clause<Subject> =
  Statement<Subject> | { readonly kind: "all" | "any"; readonly of: readonly Clause<Subject>[] };

/** Pushes negation inward, so `not(any(a, b))` becomes "not a, and not b". A `described` condition stays whole. */
export function toClause<Subject>(condition: Condition<Subject>, negated = false): Clause<Subject> {
  const whole = { kind: "statement", condition, negated } as const;
  if (condition.wording !== undefined) return whole;
  if (condition.kind === "not") return toClause(condition.of, !negated);
  if ((condition.kind !== "all" && condition.kind !== "any") || condition.of.length === 0) return whole;

  const kind = (condition.kind === "all") === negated ? "any" : "all";
  const of = condition.of.flatMap((part) => partsOf(toClause(part, negated), kind));
  return of.length === 1 && of[0] ? of[0] : { kind, of };
}

/** The parts that are joined by "and" (`all`) or by "or" (`any`). Any other clause is its own only part. */
export function partsOf<Subject>(clause: Clause<Subject>, kind: "all" | "any"): readonly Clause<Subject>[] {
  return clause.kind === kind ? clause.of : [clause];
}
