import { feedbackPolicy } from "@/lib/features/feedback/policy";
import { reports } from "@/lib/features/reports";
import { reportPolicy } from "@/lib/features/reports/policy";
import { type Pattern, answers, opens } from "../pattern";
import { entering, says } from "../sentences";

export const ROLES: readonly Pattern[] = [
  {
    id: "any-role",
    title: "Any of several roles",
    problem:
      "A whole section is for a few kinds of people. Each of its pages, and the API behind them, has to agree on which.",
    rule: [entering(reports.list)],
    excerpts: ["reports-section"],
    mistake:
      "Checking in the section's layout. A layout is not run again on navigation, and it does not keep its page's payload from being sent.",
    whenNot: "When customers will want to decide who gets in. Ask for a permission, and let them assign it.",
    aspNet: '`[Authorize(Roles = "Manager,Finance,Admin,Owner")]` on the controller.',
    allowed: opens("finance", "reports/sales", "One of the roles is enough.", "Approved orders, by product"),
    refused: answers(403, "editor", "reports", "Elena holds none of them."),
  },
  {
    id: "all-roles",
    title: "All of several roles",
    problem:
      "Payroll joins what HR knows to what finance knows. It is for people trusted with both, on top of the section's own rule.",
    rule: [says(reportPolicy, "view", "payroll")],
    excerpts: ["payroll-rule", "reports-section"],
    mistake:
      "Writing `required.every(held)`, which lets everyone in on the day the list is empty. Here an empty `all()` refuses.",
    whenNot: "When the combination is really a job of its own. Give it one permission.",
    aspNet: '`[Authorize(Roles = "HR")]` and `[Authorize(Roles = "Finance")]`, stacked.',
    allowed: opens("payroll", "reports/payroll", "Priya holds both.", "Annual salary"),
    refused: answers(403, "finance", "reports/payroll", "Farid holds one.", "you hold the hr role false"),
  },
  {
    id: "section-override",
    title: "Replace a section's rule",
    problem:
      "One report belongs in the section but has a different audience. A rule on the path's prefix can only add to it, so HR would be stopped at the door.",
    rule: [says(reportPolicy, "view", "headcount")],
    excerpts: ["headcount-rule", "menu"],
    mistake: "Letting HR into the whole section for the sake of one page.",
    whenNot: "When the exceptions outnumber the rule. Move them to a section of their own.",
    aspNet:
      "Attributes only add up there. Leave `[Authorize]` off the controller and put one on each action; `[OverrideAuthorization]` was classic MVC.",
    allowed: opens("hr", "reports/headcount", "Hana opens it, though not the section.", "Active members, by manager"),
    refused: answers(403, "manager", "reports/headcount", "Mara opens the section, though not this."),
  },
  {
    id: "any-policy",
    title: "One rule or another",
    problem:
      "There are two unrelated reasons to be let in: a permission, and a claim. Checks that are stacked one after another can only say “and”.",
    rule: [says(reportPolicy, "view", "contracts")],
    excerpts: ["contracts-rule"],
    mistake: "Catching the first check's error in order to try the second, which also swallows a database failure.",
    whenNot: "When the claim is only standing in for a role that nobody has made yet.",
    aspNet: "One requirement with two handlers, either of which may call `Succeed`; or `RequireAssertion`.",
    allowed: opens("member2", "reports/contracts", "Noor has the claim department=IT.", "Contracts ending"),
    refused: answers(403, "member", "reports/contracts", "Mei has the same role, and neither reason."),
  },
  {
    id: "all-except",
    title: "Everyone except",
    problem:
      "Feedback is for staff, and is worth less if leadership can write it. Listing every other role would leave out each one that is added later.",
    rule: [says(feedbackPolicy, "create"), says(feedbackPolicy, "view")],
    excerpts: ["feedback-policy"],
    mistake:
      'Writing only `role !== "admin"`, which is also true of a stranger. An exception needs an allow to be an exception to.',
    whenNot: "For anything dangerous. A new role is let in without anyone deciding so.",
    aspNet: "A handler that calls `context.Fail()`, which no other handler's `Succeed` can undo.",
    allowed: opens("viewer", "feedback/new", "Even a viewer may.", "Your feedback"),
    refused: answers(403, "owner", "feedback/new", "The owner may not.", "Feedback comes from staff"),
  },
];
