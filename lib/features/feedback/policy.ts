import { all, allow, any, deny, isAdmin, isMember, isSuperuser, me, policy, role, routeLimitsFor } from "@/lib/access";

export const feedbackPolicy = policy(
  "Feedback",
  { actions: ["view", "create"], extraRules: routeLimitsFor("feedback") },
  (feedback) => [
    allow("create", "every member", all(isMember, feedback.authorId.is(me.id))),
    deny("create", "leadership", any(isAdmin, isSuperuser)).because(
      "Feedback comes from staff, not from admins, owners or the superuser.",
    ),
    allow("view", "people team", role("hr")),
  ],
);
