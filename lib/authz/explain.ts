import type { Condition } from "./condition";
import { alternatives, phrase } from "./english";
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
  readonly steps?: BoundSteps;
}

export function explain<Subject>(rules: readonly Rule<Subject>[], question: Question<Subject>): Explanation {
  const { type, action } = question;
  const traced = rules.map((rule) => ({ rule, trace: trace(rule.when, question, rule.effect === "deny") }));
  const allows = traced.filter(({ rule, trace }) => rule.effect === "allow" && trace.holds !== false);
  const denies = traced.filter(({ rule, trace }) => rule.effect === "deny" && trace.holds === true);

  // A conflict is worth naming only to someone who would otherwise be let in.
  const firmDeny = denies.find(({ rule }) => !rule.conflict);
  const deciding = (firmDeny ?? (allows[0] && (denies[0] ?? allows[0])))?.rule;

  return {
    type,
    action,
    allowed: deciding?.effect === "allow",
    rule: deciding?.name ?? `${type}.${action}`,
    reason: deciding ? decidedBy(deciding, question.subject) : unmet(rules, question),
    conflict: deciding?.effect === "deny" && deciding.conflict === true,
    rules: traced.map(({ rule, trace }) => ({
      name: rule.name,
      effect: rule.effect,
      standing: rule.standing === true,
      deciding: rule === deciding,
      trace,
    })),
  };
}

function decidedBy<Subject>(rule: Rule<Subject>, subject: Subject): string {
  if (typeof rule.reason === "function") return rule.reason(subject);
  return rule.reason ?? `${rule.effect === "allow" ? "Allowed" : "Refused"} because ${phrase(rule.when)}.`;
}

function unmet<Subject>(rules: readonly Rule<Subject>[], { type, action }: Question<Subject>): string {
  const allows = rules.filter((rule) => rule.effect === "allow" && !rule.standing);
  if (allows.length === 0) return `No rule lets you ${action} this ${type}.`;
  return `You may ${action} this ${type} only if ${alternatives(allows)}.`;
}

function trace<Subject>(condition: Condition<Subject>, question: Question<Subject>, whenUnknown: boolean): Trace {
  const residual = bind(condition, question.subject, whenUnknown, question.steps);
  const holds = typeof residual === "boolean" ? residual : question.row ? toPredicate(residual)(question.row) : null;
  if (condition.wording !== undefined) return { text: condition.wording, holds, parts: [] };
  switch (condition.kind) {
    case "all":
    case "any":
      return {
        text: `${condition.kind} of`,
        holds,
        parts: condition.of.map((part) => trace(part, question, whenUnknown)),
      };
    case "not":
      return { text: "not", holds, parts: [trace(condition.of, question, !whenUnknown)] };
    case "fact":
    case "compare":
    case "step":
      return { text: phrase(condition), holds, parts: [] };
  }
}
