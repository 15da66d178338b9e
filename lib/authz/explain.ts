import { type Clause, toClause } from "./clause";
import { actionOn, fieldNames } from "./grammar";
import { inWords } from "./phrases";
import { type Evaluated, whyItHolds, whyNoneHolds } from "./reason";
import { type BoundSteps, bind } from "./residual";
import type { Rule } from "./rule";
import { toPredicate } from "./to-predicate";

/** A condition and its value. It holds no value from the row or the caller. */
export interface Trace {
  readonly text: string;
  /** Null when no row was given and the answer depends on one. */
  readonly holds: boolean | null;
  readonly parts: readonly Trace[];
}

export interface RuleTrace {
  readonly name: string;
  readonly effect: "allow" | "deny";
  /** The rule was added to every policy rather than written in this one. */
  readonly standing: boolean;
  readonly deciding: boolean;
  readonly trace: Trace;
}

export interface Explanation {
  readonly type: string;
  readonly action: string;
  readonly allowed: boolean;
  /** The deciding rule's name, or `type.action` when no rule allows it. */
  readonly rule: string;
  /** Why, in one sentence. A deny's own `because` text takes its place. */
  readonly reason: string;
  /** Only the record's present state stands in the way. */
  readonly conflict: boolean;
  readonly rules: readonly RuleTrace[];
  /** Sentences that an app may add about this one record, such as which share gives the access. */
  readonly paths?: readonly string[];
}

export interface Question<Subject> {
  readonly type: string;
  readonly action: string;
  readonly subject: Subject;
  readonly row: object | undefined;
  readonly field?: string;
  /** The row is the record as an update would leave it. */
  readonly isChanged?: boolean;
  readonly steps?: BoundSteps;
}

interface Outcome<Subject> {
  readonly rule: Rule<Subject>;
  readonly when: Evaluated<Subject>;
}

export function explain<Subject>(rules: readonly Rule<Subject>[], question: Question<Subject>): Explanation {
  const { type, action } = question;
  const outcomes = rules.map((rule) => ({
    rule,
    when: evaluate(toClause(rule.when), question, rule.effect === "deny"),
  }));
  const allows = outcomes.filter(({ rule, when }) => rule.effect === "allow" && when.holds !== false);
  const denies = outcomes.filter(({ rule, when }) => rule.effect === "deny" && when.holds === true);

  // A conflict is worth naming only to someone who would otherwise be let in.
  const firmDeny = denies.find(({ rule }) => !rule.conflict);
  const deciding = firmDeny ?? (allows[0] && (denies[0] ?? allows[0]));

  return {
    type,
    action,
    allowed: deciding?.rule.effect === "allow",
    rule: deciding?.rule.name ?? `${type}.${action}`,
    reason: deciding ? decidedBy(deciding, question.subject) : unmet(outcomes, question),
    conflict: deciding?.rule.effect === "deny" && deciding.rule.conflict === true,
    rules: outcomes.map((outcome) => ({
      name: outcome.rule.name,
      effect: outcome.rule.effect,
      standing: outcome.rule.standing === true,
      deciding: outcome === deciding,
      trace: toTrace(outcome.when),
    })),
  };
}

function decidedBy<Subject>({ rule, when }: Outcome<Subject>, subject: Subject): string {
  if (typeof rule.reason === "function") return rule.reason(subject);
  return rule.reason ?? whyItHolds(rule.effect === "allow" ? "Allowed" : "Refused", when);
}

function unmet<Subject>(
  outcomes: readonly Outcome<Subject>[],
  { type, action, row, field, isChanged }: Question<Subject>,
): string {
  const allows = outcomes.filter(({ rule }) => rule.effect === "allow" && !rule.standing);
  const what = actionOn(action, type, fieldNames(field === undefined ? [] : [field]));
  if (allows.length === 0) return `No rule lets you ${what}.`;
  return whyNoneHolds(
    isChanged ? "You can't make this change" : `You can't ${row ? what : "do this"}`,
    allows.map(({ when }) => when),
  );
}

/** `whenUnknown` is the value that refuses: false in an allow, and true in a deny. */
function evaluate<Subject>(
  clause: Clause<Subject>,
  question: Question<Subject>,
  whenUnknown: boolean,
): Evaluated<Subject> {
  if (clause.kind !== "statement") {
    const of = clause.of.map((part) => evaluate(part, question, whenUnknown));
    const decisive = clause.kind === "any";
    const values = of.map(({ holds }) => holds);
    return {
      kind: clause.kind,
      of,
      holds: values.includes(decisive) ? decisive : values.includes(null) ? null : !decisive,
    };
  }
  const { condition, negated } = clause;
  const { subject, row, steps } = question;
  const assumed = whenUnknown !== negated;
  const residual = bind(condition, subject, assumed, steps);
  const value = typeof residual === "boolean" ? residual : row ? toPredicate(residual)(row) : null;
  const unknown = residual === assumed && bind(condition, subject, !assumed) !== assumed;
  return { ...clause, unknown, holds: value === null ? null : value !== negated };
}

function toTrace<Subject>(clause: Evaluated<Subject>): Trace {
  return clause.kind === "statement"
    ? { text: inWords(clause), holds: clause.holds, parts: [] }
    : { text: `${clause.kind} of`, holds: clause.holds, parts: clause.of.map(toTrace) };
}
