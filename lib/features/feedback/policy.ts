import { allow, any, deny, isAdmin, isMember, isSuperuser, resource, role } from "@/lib/access";
import type { Feedback } from "@/lib/db";

// #region feedback-policy
export const feedbackPolicy = resource<Feedback>("feedback", "feedback").policy({
  actions: ["view", "create"],
  rules: () => [
    allow("create", "every member", isMember),
    deny("create", "leadership", any(isAdmin, isSuperuser)).because(
      "Feedback comes from staff, not from admins, owners or the superuser.",
    ),
    allow("view", "people team", role("hr")),
  ],
});
// #endregion
