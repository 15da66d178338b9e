import { reports } from "@/lib/features/reports";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { entering } from "../sentences";
import { answers, opens } from "../trial";

export const anyRole: Pattern = {
  id: "any-role",
  title: "Restrict a section to certain roles",
  problem:
    "A whole section, such as Reports, is for people who hold any one of a few roles. Each of its pages, and the API behind them, has to agree on which roles those are.",
  keywords: [
    "RBAC",
    "role-based access control",
    "require role",
    "admin only",
    "protect a route",
    "multiple roles",
    "admins",
    "staff",
    "dashboard",
    "area",
    "open a page",
  ],
  rule: [entering(reports.list)],
  allowed: opens(
    "finance",
    "reports/sales",
    "Farid holds the finance role, and one role is enough.",
    "Approved orders, by product",
  ),
  refused: answers(403, "editor", "reports", "Elena holds none of the roles.", "you don't hold the manager role"),
  inYourApp:
    "Write the roles once, in the policy. `canSome` makes an entry rule of it for each page and route handler of the section.",
  steps: [
    step(
      "Name the rule once",
      "`any` holds if one of its parts does. A report with no rule of its own takes the section's, so a new one is never left open.",
      from(
        "lib/features/reports/policy.ts",
        ["inReportsSection", "reportPolicy"],
        "const inReportsSection",
        '"reports section"',
      ),
    ),
    step(
      "Make it the entry rule",
      "The endpoint carries the rule, so the page and the API can't disagree.",
      from("lib/features/reports/index.ts", ["reports"], "inReportsSection)"),
    ),
    step(
      "Guard the page",
      "The guard is on each page, and not on the section's layout.",
      file("app/o/[org]/reports/page.tsx", "page(reports.list"),
    ),
    step(
      "Guard the route handler",
      "It names the same endpoint as the page.",
      file("app/api/orgs/[org]/reports/route.ts"),
    ),
  ],
  mistake: {
    text: "Checking in the section's layout. A layout doesn't run again on navigation, and it doesn't stop its page's data from being sent.",
    code: `// app/reports/layout.tsx
export default async function Layout({ children }) {
  if (!(await isManager())) redirect("/");
  return children;
}`,
  },
  whenNot: "If customers will want to decide who gets in, [ask for a permission](permissions) and let them assign it.",
  aspNet: 'Put `[Authorize(Roles = "Manager,Finance,Admin,Owner")]` on the controller.',
};
