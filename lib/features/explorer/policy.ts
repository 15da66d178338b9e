import { type AnyPolicy, type Caller, has, isAdult, me } from "@/lib/access";
import { leavesOf } from "@/lib/authz";
import { requires } from "@/lib/resources";
import { needs } from "@/lib/resources/evaluator";
import { personPolicy } from "../people/policy";

export const inspector = requires("access inspector", has("access:inspect"));

/**
 * Whether a reader may be told what a policy decides for someone. A rule that reads the person's
 * manager or age would give those away, so it is explained only to those who may see their record.
 */
export function maySeeExplanation(reader: Caller, policy: AnyPolicy, action: string, person: Caller): boolean {
  const rules = needs(policy, action).flatMap((needed) => policy.rulesOf(needed));
  const leaves = rules.flatMap(({ when }) => leavesOf(when));
  const personal = leaves.some(
    (leaf) => leaf === isAdult || (leaf.kind === "compare" && leaf.operand === me.managerId),
  );
  // Only the nearest manager is known here, so a reader who is further up the chain is told less than they could be.
  const ancestors = [{ ancestorId: person.managerId }];
  const record = { orgId: person.orgId, userId: person.id ?? "", managerId: person.managerId, ancestors };
  return !personal || person.id === null || personPolicy.for(reader).can("view", record);
}
