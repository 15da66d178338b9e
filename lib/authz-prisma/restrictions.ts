import { type Comparison, type Condition, type PolicyReference, type Step, not } from "../authz/condition";
import type { ModelPolicy } from "../authz/model-policy";
import type { Rule } from "../authz/rule";
import { type RelationFacts, type Schema, relationAt } from "../authz/schema";

/** One comparison or step in a rule, at any depth. */
export interface Restriction {
  readonly policy: ModelPolicy;
  readonly rule: Rule<never>;
  /** When the rule keeps someone out: a deny's condition, or the opposite of an allow's. */
  readonly refuses: Condition<never>;
  /** The relations that lead from the policy's record to the row that is asked, and that row's model. */
  readonly path: readonly RelationFacts[];
  readonly model: string;
  readonly question: Comparison<never> | Step<never>;
  /** Whether a "yes" to the question speaks against the caller. */
  readonly isAgainst: boolean;
}

type Place = Omit<Restriction, "question">;

const known = new WeakMap<ModelPolicy, Restriction[]>();

/** Rules that are asked only of a new record, or only of a changed one, say nothing of the records that exist. */
export function restrictionsOf(policy: ModelPolicy): Restriction[] {
  let found = known.get(policy);
  if (found !== undefined) return found;
  const rules = new Set(policy.actions.flatMap((action) => (action === "create" ? [] : policy.rulesOf(action))));
  found = [...rules].flatMap((rule) => {
    const refuses = rule.effect === "deny" ? rule.when : not(rule.when);
    const place = { policy, rule, refuses, path: [], model: policy.model, isAgainst: true };
    return rule.after ? [] : restrictionsIn(policy.schema, refuses, place);
  });
  known.set(policy, found);
  return found;
}

function restrictionsIn(
  schema: Schema,
  condition: Condition<never> | PolicyReference<never>,
  place: Place,
): Restriction[] {
  const opposite = { ...place, isAgainst: !place.isAgainst };
  switch (condition.kind) {
    case "fact":
      return [];
    case "compare":
      return [{ ...place, question: condition }];
    case "not":
      return restrictionsIn(schema, condition.of, opposite);
    case "all":
    case "any":
      return condition.of.flatMap((part) => restrictionsIn(schema, part, place));
    case "referral":
      return condition.conditions.flatMap((part) =>
        restrictionsIn(schema, part, condition.denies?.includes(part) ? opposite : place),
      );
    case "step": {
      const relation = relationAt(schema, place.model, condition.relation);
      const inner = { ...place, path: [...place.path, relation], model: relation.model };
      return [{ ...place, question: condition }, ...restrictionsIn(schema, condition.where, inner)];
    }
  }
}
