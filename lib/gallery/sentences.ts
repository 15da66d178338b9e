import type { AnyPolicy } from "@/lib/access";
import { sentence } from "@/lib/authz";
import type { Gate } from "@/lib/endpoints/gate";

/** What a policy says of an action, or what some of its named rules say. A name that it lacks fails the build. */
export function says(policy: AnyPolicy, action: string, ...names: readonly string[]): string {
  if (names.length === 0) return policy.describe(action);
  const rules = names.map((name) => {
    const rule = policy.rulesOf(action).find((one) => one.name === name);
    if (rule === undefined)
      throw new Error(`The gallery quotes "${name}", which is no rule of ${policy.type}.${action}.`);
    return rule;
  });
  return sentence(policy.type, action, rules);
}

export function entering({ entry, route }: Gate): string {
  return `${route}: ${entry.policy.describe(entry.action)}`;
}
