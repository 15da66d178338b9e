import { PLANS } from "@/lib/access/plans";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { seatsTaken } from "@/lib/auth/seats";
import type { Call } from "@/lib/endpoints/endpoint";
import { changeAccess } from "@/lib/endpoints/write";
import { scoped } from "../scoped";
import { planPolicy } from "./policy";
import type { PlanChanges, PlanItem } from "./schema";

export async function readPlan(caller: Caller): Promise<PlanItem> {
  const { orgId: id, plan } = caller;
  const { seats, features } = PLANS[plan];
  const { members, invited } = await seatsTaken(caller);
  return {
    id,
    plan,
    features: [...features],
    usage: { members: { used: members + invited.length, invited: invited.length, limit: seats } },
    can: { update: planPolicy.for(caller).can("update", { id }) },
  };
}

/** A downgrade changes this one column. Whatever exceeds the new plan stays, and only adding more is refused. */
export function changePlan(caller: Caller, { input }: Call<PlanChanges>): Promise<PlanItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId: id } = caller;
    const { plan = caller.plan } = input;
    await scoped(caller)
      .$using(planPolicy)
      .organization.update({ where: { id }, data: { plan }, select: { id: true } });
    await recordAccessChange(caller, {
      action: "plan.update",
      target: id,
      label: caller.org.name,
      before: { plan: caller.plan },
      after: { plan },
    });
    return readPlan({ ...caller, plan });
  });
}
