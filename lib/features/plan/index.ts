import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome } from "@/lib/endpoints/gate";
import { planPolicy } from "./policy";
import { planChanges, planItem } from "./schema";
import { changePlan, readPlan } from "./service";

export const orgPlan = {
  read: endpoint("GET plan", {
    summary: "Read the plan, and how much of it is used",
    entry: maySome(planPolicy, "view"),
    output: planItem,
    run: readPlan,
  }),
  update: endpoint("PATCH plan", {
    summary: "Change the plan",
    entry: maySome(planPolicy, "update"),
    input: planChanges,
    output: planItem,
    run: changePlan,
  }),
};

export const planFeature: Feature = { api: Object.values(orgPlan), pages: { "admin/plan": orgPlan.read } };
