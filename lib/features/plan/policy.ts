import { allow, deny, isMemberOrSuperuser, isSuperuser, not, policy, routeLimitsFor } from "@/lib/access";

export const planPolicy = policy(
  "Organization",
  {
    type: "organization plan",
    actions: ["view", "update"],
    tenant: "id",
    extraRules: routeLimitsFor("plan", { update: "PATCH plan" }),
  },
  () => [
    allow("view", "member", isMemberOrSuperuser).on("plan"),
    allow("update", "platform", isSuperuser).on("plan"),
    deny("update", "superuser only", not(isSuperuser)).because("Only the platform's superuser changes a plan."),
  ],
);
