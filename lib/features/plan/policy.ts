import { allow, belongs, isSuperuser, policy, servedAt } from "@/lib/access";

// #region plan-policy
export const planPolicy = policy(
  "Organization",
  { type: "plan", actions: ["view", "update"], tenant: "id", standing: servedAt("plan", { update: "PATCH plan" }) },
  () => [allow("view", "member", belongs).on("plan"), allow("update", "platform", isSuperuser).on("plan")],
);
// #endregion
