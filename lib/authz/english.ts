import { type Comparison, type Condition, EXISTS } from "./condition";
import type { Rule } from "./rule";

/** A condition in words: `you have post:edit:own and its author is you`. */
export function phrase<Subject>(condition: Condition<Subject>, nested = false): string {
  if (condition.wording !== undefined) return condition.wording;
  switch (condition.kind) {
    case "fact":
      return condition.label;
    case "compare":
      return comparison(condition);
    case "step": {
      const relation = words(condition.relation);
      if (condition.where === EXISTS) return `it has ${relation}`;
      const which = condition.cardinality === "many" ? `one of its ${relation}` : `its ${relation}`;
      if (condition.where.kind === "referral") return `you may ${condition.where.action} ${which}`;
      return `for ${which}, ${phrase(condition.where, true)}`;
    }
    case "not":
      return `it is not so that ${phrase(condition.of, true)}`;
    case "all":
    case "any": {
      if (condition.of.length === 0) return "an empty list of conditions";
      const parts = condition.of.map((part) => phrase(part, part.kind !== condition.kind || condition.of.length === 1));
      const text = parts.join(condition.kind === "all" ? " and " : " or ");
      return nested && condition.of.length > 1 ? `(${text})` : text;
    }
  }
}

const VERBS = { is: "is", in: "is one of", lt: "is below", lte: "is at most", gt: "is above", gte: "is at least" };

function comparison<Subject>({ column, operator, operand }: Comparison<Subject>): string {
  const name = words(column);
  if (operator === "isNull") return `it has no ${name}`;
  if (operand.label === "true") return `it is ${name}`;
  if (operand.label === "false") return `it is not ${name}`;
  return `its ${name} ${VERBS[operator]} ${operand.label}`;
}

/** `placedById` becomes `placed by`. */
function words(identifier: string): string {
  return identifier.replace(/Id$/, "").replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** The conditions of several rules, any of which is enough. */
export function alternatives<Subject>(rules: readonly Rule<Subject>[]): string {
  return rules.map((rule) => phrase(rule.when) + (rule.fields ? ` (${rule.fields.join(", ")})` : "")).join("; or ");
}

/** All that a policy's own rules say about one action. */
export function sentence<Subject>(type: string, action: string, rules: readonly Rule<Subject>[]): string {
  const allows = rules.filter((rule) => rule.effect === "allow" && !rule.after);
  const afterwards = rules.filter((rule) => rule.after);
  const denies = rules.filter((rule) => rule.effect === "deny");
  if (allows.length === 0) return `No rule lets you ${action} this ${type}.`;
  const provided = afterwards.length === 0 ? "" : `, provided that ${alternatives(afterwards)}`;
  const allowed = `You may ${action} this ${type} if ${alternatives(allows)}${provided}.`;
  return denies.length === 0 ? allowed : `${allowed} Never if ${alternatives(denies)}.`;
}
