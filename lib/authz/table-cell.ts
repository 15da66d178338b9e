import type { Policy } from "./build-policy";
import type { Explanation } from "./explain";
import type { Enforceable } from "./model-policy";
import { type Rule, rulesFor } from "./rule";
import { factsOf } from "./schema";

/** A policy of a Prisma model, or of anything else. */
export type AnyPolicy = Policy<unknown> & Partial<Enforceable<unknown>>;

/** What one caller may do to one record, by one action. */
export interface Decision {
  readonly allowed: boolean;
  /** The fields that the action may touch. Empty if it is refused. */
  readonly fields: readonly string[];
  /** If the action is allowed, the fields that it may not touch, each with the reason. */
  readonly refusedFields: Readonly<Record<string, string>>;
  /** Such as "only title, body" or "except salary". Empty if no field is refused. */
  readonly limit: string;
  /** For a record that the caller may not view, this explains `view`, whatever the action. */
  readonly explanation: Explanation;
}

/** Decides one cell, and adds to `needed` each rule without which the answer would differ. */
export function decide(
  policy: AnyPolicy,
  caller: unknown,
  action: string,
  row: object,
  needed: Set<Rule<unknown>>,
): Decision {
  const access = policy.for(caller);
  const rulesOf = (asked: string, field?: string): readonly Rule<unknown>[] =>
    rulesFor(policy.rulesOf(asked), false, field);
  const ask = (asked: string, field?: string): Explanation => {
    const explanation = access.explain(asked, row, field);
    const rule = indispensable(explanation, rulesOf(asked, field));
    if (rule) needed.add(rule);
    return explanation;
  };

  // The scoped client answers 404 for a hidden record, whatever the rules for changing it say.
  const view = policy.model && action !== "create" && policy.actions.includes("view") ? ask("view") : undefined;
  const explanation = view?.allowed === false ? view : ask(action);
  if (!explanation.allowed) return { allowed: false, fields: [], refusedFields: {}, limit: "", explanation };

  const hasFieldRules = policy.rulesOf(action).some((rule) => rule.fields);
  const fields: string[] = [];
  const refusedFields: Record<string, string> = {};
  for (const field of fieldsOf(policy)) {
    const { allowed, reason } = hasFieldRules ? ask(action, field) : explanation;
    if (action === "view" && policy.omit?.includes(field)) refusedFields[field] = "The policy omits it for everyone.";
    else if (allowed) fields.push(field);
    else refusedFields[field] = reason;
  }
  const coversRecord = matching(explanation, "allow").some((at) => !rulesOf(action)[at]?.fields);
  const limit = limitOf(coversRecord, fields, Object.keys(refusedFields));
  return { allowed: true, fields, refusedFields, limit, explanation };
}

/** A model's columns, without its key and its bookkeeping, and whatever else the policy names. */
function fieldsOf({ schema, model, bookkeeping = [], fields }: AnyPolicy): string[] {
  if (schema === undefined || model === undefined) return [...fields];
  const { columns, key } = factsOf(schema, model);
  const own = Object.keys(columns).filter((column) => !key.includes(column) && !bookkeeping.includes(column));
  return [...new Set([...own, ...fields])];
}

/** Either form lists only fields that the policy names, so adding a column to the model changes no table. */
function limitOf(coversRecord: boolean, fields: readonly string[], refused: readonly string[]): string {
  if (refused.length === 0) return "";
  if (coversRecord) return `except ${refused.join(", ")}`;
  return fields.length === 0 ? "no fields" : `only ${fields.join(", ")}`;
}

/** The positions of the rules that match. An explanation has the policy's rules in their order, and then built-in ones. */
function matching({ rules }: Explanation, effect: string): number[] {
  return rules.flatMap((rule, at) => (rule.effect === effect && rule.trace.holds === true ? at : []));
}

/** The only allow rule that lets the caller in, or the only deny rule that keeps out someone who would get in. */
function indispensable(explanation: Explanation, rules: readonly Rule<unknown>[]): Rule<unknown> | undefined {
  const [allows, denies] = [matching(explanation, "allow"), matching(explanation, "deny")];
  const deciding = allows.length > 0 && denies.length > 0 ? denies : allows;
  return deciding.length === 1 ? rules[Number(deciding[0])] : undefined;
}
