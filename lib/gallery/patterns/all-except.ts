import { feedbackPolicy } from "@/lib/features/feedback/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const allExcept: Pattern = {
  id: "all-except",
  title: "Allow everyone except certain roles",
  problem:
    "Feedback is for staff, so admins and owners must not send it. If you listed every other role, you would leave out each one that is added later.",
  keywords: ["deny rule", "exclude", "block", "denylist", "RBAC"],
  rule: [says(feedbackPolicy, "create"), says(feedbackPolicy, "view")],
  allowed: opens("viewer", "feedback/new", "Victor is only a viewer, and may send feedback.", "Your feedback"),
  refused: answers(403, "owner", "feedback/new", "Olivia owns Acme, and may not.", "Feedback comes from staff"),
  inYourApp:
    "Allow everyone who is signed in, and deny the exceptions. A role that you add later is allowed with no change here.",
  steps: [
    step(
      "Allow broadly, then deny",
      "A deny beats every allow, whatever their order. `because` gives the message that the person sees.",
      from("lib/features/feedback/policy.ts", ["feedbackPolicy"], '"leadership"'),
    ),
    step(
      "Guard the page",
      "The guard refuses anyone who could never create feedback, so they don't get the form.",
      file("app/o/[org]/feedback/new/page.tsx", "page(feedback.create"),
    ),
    step(
      "Guard the server action and the route handler",
      "Both name the same endpoint as the page.",
      file("app/o/[org]/feedback/actions.ts"),
      file("app/api/orgs/[org]/feedback/route.ts"),
    ),
    step(
      "Write through the scoped client",
      "The handler's `db` checks the new row against the policy before it stores it.",
      from("lib/features/feedback/index.ts", ["feedback"], "db.feedback.create("),
    ),
  ],
  mistake: {
    text: "Writing only the exception. It is also true of a signed-out visitor, so start with an allow.",
    code: `// \`undefined !== "admin"\` is true.
if (user?.role !== "admin") await saveFeedback(body);`,
  },
  whenNot: "Don't use it for anything dangerous. A new role is let in without anyone deciding that it should be.",
  aspNet: "Write a handler that calls `context.Fail()`, which no other handler's `Succeed` can undo.",
};
