import { allow, any, deny, isAdmin, isMember, isSuperuser, policy, role, servedAt } from "@/lib/access";

// #region feedback-policy
export const feedbackPolicy = policy(
  "Feedback",
  { actions: ["view", "create"], standing: servedAt("feedback") },
  () => [
    allow("create", "every member", isMember),
    deny("create", "leadership", any(isAdmin, isSuperuser)).because(
      "Feedback comes from staff, not from admins, owners or the superuser.",
    ),
    allow("view", "people team", role("hr")),
  ],
);
// #endregion
