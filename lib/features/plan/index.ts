import type { Caller } from "@/lib/access";
import { PLANS } from "@/lib/access/plans";
import { type Feature, canSome, endpoint } from "@/lib/resources";
import { declareWrites } from "@/lib/writes/declarations";
import { seatsTaken } from "@/lib/writes/seats";
import { planPolicy } from "./policy";
import { type PlanItem, planChanges, planItem } from "./schema";

declareWrites(planPolicy, {
  decidesAccess: {
    actions: "gives",
    fields: ["plan"],
    event: () => "plan.update",
    label: ({ name }) => name,
    affects: "record",
  },
});

export const orgPlan = {
  read: endpoint("GET plan", {
    summary: "Read the plan, and how much of it is used",
    entry: canSome(planPolicy, "view"),
    output: planItem,
    run: ({ caller }) => readPlan(caller),
  }),
  update: endpoint("PATCH plan", {
    summary: "Change the plan",
    entry: canSome(planPolicy, "update"),
    input: planChanges,
    output: planItem,
    // A downgrade changes this one column. Whatever exceeds the new plan stays, and only adding more is refused.
    run: async ({ db, caller, input: { plan = caller.plan } }) => {
      await db
        .$using(planPolicy)
        .organization.update({ where: { id: caller.orgId }, data: { plan }, select: { id: true } });
      return readPlan({ ...caller, plan });
    },
  }),
};

export const planFeature: Feature = { api: Object.values(orgPlan), pages: { "admin/plan": orgPlan.read } };

async function readPlan(caller: Caller): Promise<PlanItem> {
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
