import type { BoundComparison, BoundStep, Comparison, Condition, Open, Residual, Scalar, Step } from "./condition";
import { notePolicyList } from "./long-lists";
import { DATE_AS_TEXT, misorderedDates, operandFor } from "./native-types";

export type { BoundComparison, BoundStep, Open, Residual } from "./condition";

/**
 * The steps and comparisons that are already bound for one caller. The database is asked one and its answer is looked
 * up later, so it must stay the same even if an attribute in it, such as the time, does not.
 */
export type BoundSteps = Record<"inAllow" | "inDeny", Map<object, Residual>>;

/**
 * Folds everything about the caller to constants.
 *
 * `whenUnknown` stands in for whatever cannot be answered: a missing attribute, an unknown fact, an
 * empty list of requirements. It is the value that refuses: false in an allow, true in a deny,
 * and the opposite beneath each `not`.
 */
export function bind<Subject>(
  condition: Condition<Subject>,
  subject: Subject,
  whenUnknown: boolean,
  steps?: BoundSteps,
): Residual {
  switch (condition.kind) {
    case "fact": {
      // Checked, not trusted: the promise from an async predicate is truthy.
      const answer: unknown = condition.test(subject);
      return typeof answer === "boolean" ? answer : whenUnknown;
    }
    case "compare":
    case "step": {
      const known = whenUnknown ? steps?.inDeny : steps?.inAllow;
      const bound =
        known?.get(condition) ??
        (condition.kind === "step"
          ? bindStep(condition, subject, whenUnknown)
          : bindComparison(condition, subject, whenUnknown));
      known?.set(condition, bound);
      return bound;
    }
    case "not":
      return negate(bind(condition.of, subject, !whenUnknown, steps));
    case "all":
    case "any":
      if (condition.of.length === 0) return whenUnknown;
      return join(
        condition.kind,
        condition.of.map((part) => bind(part, subject, whenUnknown, steps)),
      );
    default:
      throw new TypeError("A rule holds something that is not a condition.");
  }
}

function bindStep<Subject>(step: Step<Subject>, subject: Subject, whenUnknown: boolean): Residual {
  const { relation, cardinality, where: asked } = step;
  const where = asked.kind === "referral" ? asked.bind(subject, whenUnknown) : bind(asked, subject, whenUnknown);
  if (where === false || (where === true && cardinality === "one")) return where;
  return { kind: "step", relation, cardinality, where };
}

function bindComparison<Subject>(comparison: Comparison<Subject>, subject: Subject, whenUnknown: boolean): Residual {
  const { column, nullable, native, operator, operand, other, moment } = comparison;
  if (operator === "isNull") return { kind: "compare", column, nullable, operator, value: true };
  if (other) return { kind: "compare", column, nullable, native, operator, value: true, other, moment };
  const given = operand.read(subject);
  const value = operator === "in" ? listFor(native, given) : operandFor(native, given);
  if (value === undefined) return whenUnknown;
  if (Array.isArray(value) && value.length === 0) return false;

  let bound: BoundComparison = { kind: "compare", column, nullable, operator, value };
  if (native !== undefined) bound = { ...bound, native };
  if (moment) bound = { ...bound, moment };
  if (native !== DATE_AS_TEXT) return bound;
  // A date that the database can't put in order counts as missing.
  const misordered = misorderedDates(bound);
  return whenUnknown ? join("any", [bound, misordered]) : join("all", [bound, negate(misordered)]);
}

function listFor(native: string | undefined, given: unknown): Scalar[] | undefined {
  if (!Array.isArray(given)) return undefined;
  const list = given.map((one) => operandFor(native, one));
  if (!list.every((one) => one !== undefined)) return undefined;
  notePolicyList(list);
  return list;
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

/** Something to ask of a row: one of its columns, or one of its relations. */
export type Question = BoundComparison | BoundStep;

/** The column comparisons and relation steps at the top level of a residual. */
export function questionsIn(residual: Residual, found: Question[] = []): Question[] {
  if (typeof residual === "boolean") return found;
  if (residual.kind === "compare" || residual.kind === "step") found.push(residual);
  else if (residual.kind === "not") questionsIn(residual.of, found);
  else for (const part of residual.of) questionsIn(part, found);
  return found;
}

/** What is left of a residual once `answerTo` has answered some of its questions. */
export function settle(residual: Residual, answerTo: (question: Question) => boolean | undefined): Residual {
  if (typeof residual === "boolean") return residual;
  if (residual.kind === "compare" || residual.kind === "step") return answerTo(residual) ?? residual;
  if (residual.kind === "not") return negate(settle(residual.of, answerTo));
  return join(
    residual.kind,
    residual.of.map((part) => settle(part, answerTo)),
  );
}

/** Each question in a condition, even one that the rest of the condition makes needless. An explanation shows them all. */
export function questionsOf<Subject>(
  condition: Condition<Subject>,
  subject: Subject,
  whenUnknown: boolean,
  steps?: BoundSteps,
): Question[] {
  switch (condition.kind) {
    case "fact":
    case "compare":
    case "step":
      return questionsIn(bind(condition, subject, whenUnknown, steps));
    case "not":
      return questionsOf(condition.of, subject, !whenUnknown, steps);
    case "all":
    case "any":
      return condition.of.flatMap((part) => questionsOf(part, subject, whenUnknown, steps));
  }
}
