import { allow, belongs, deny, isSuperuser, not, policy, servedAt } from "@/lib/access";

// #region plan-policy
export const planPolicy = policy(
  "Organization",
  {
    type: "organization plan",
    actions: ["view", "update"],
    tenant: "id",
    standing: servedAt("plan", { update: "PATCH plan" }),
  },
  () => [
    allow("view", "member", belongs).on("plan"),
    allow("update", "platform", isSuperuser).on("plan"),
    deny("update", "superuser only", not(isSuperuser)).because("Only the platform's superuser changes a plan."),
  ],
);
// #endregion
