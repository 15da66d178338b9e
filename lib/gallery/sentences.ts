import type { AnyPolicy } from "@/lib/access";
import { type SummaryLine, summarize } from "@/lib/authz";
import type { Endpoint } from "@/lib/resources/endpoint";

/** What a live policy says, or a sentence that is written out. */
export type RuleText = readonly SummaryLine[] | string;

/** What a policy says of an action, or what some of its named rules say. A name that it lacks fails the build. */
export function says(policy: AnyPolicy, action: string, ...names: readonly string[]): readonly SummaryLine[] {
  if (names.length === 0) return policy.summarize(action);
  const rules = names.map((name) => {
    const rule = policy.rulesOf(action).find((one) => one.name === name);
    if (rule === undefined)
      throw new Error(`The gallery quotes "${name}", which is no rule of ${policy.type}.${action}.`);
    return rule;
  });
  return summarize(policy.type, action, rules);
}

/** An endpoint's entry rule, after its address. */
export function entering({ entry, route }: Endpoint): readonly SummaryLine[] {
  return says(entry.policy, entry.action).map((line, at) =>
    at === 0 ? { ...line, lead: `${route}: ${line.lead}` } : line,
  );
}

export function textOf(rule: RuleText): string {
  return typeof rule === "string" ? rule : rule.flatMap(({ lead, items }) => [lead, ...items]).join(" ");
}
