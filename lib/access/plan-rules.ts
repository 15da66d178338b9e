import { type Condition, type Rule, all, deny, fact } from "@/lib/authz";
import type { Caller } from "./caller";
import { FEATURES, type Feature, PLAN_NAMES, includesFeature } from "./plans";

/** The name of every rule that refuses because of the plan. Screens disable such a control, and don't hide it. */
export const PLAN_RULE = "plan";

/**
 * A deny, so it binds owners and the superuser too. It applies only to someone who is `permitted`:
 * anyone else is told which permission they lack, as a larger plan wouldn't help them.
 */
export function needsFeature<const Action extends string>(
  action: Action,
  feature: Feature,
  permitted: Condition<Caller>,
): Rule<Caller, Action, never> {
  const leftOut = fact<Caller>(`the plan lacks ${FEATURES[feature]}`, ({ plan }) => !includesFeature(plan, feature));
  return deny(action, PLAN_RULE, all(permitted, leftOut)).because(({ plan }) => {
    const smallest = PLAN_NAMES.find((name) => includesFeature(name, feature));
    return `The ${plan} plan doesn't include ${FEATURES[feature]}. The ${smallest} plan does.`;
  });
}
