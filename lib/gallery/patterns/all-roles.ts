import { reportPolicy } from "@/lib/features/reports/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const allRoles: Pattern = {
  id: "all-roles",
  title: "Require several roles at once",
  problem:
    "The payroll report joins what HR knows to what finance knows. It is only for people who hold both roles, on top of the rule for its section.",
  keywords: ["RBAC", "multiple roles", "combine"],
  rule: [says(reportPolicy, "view", "payroll")],
  allowed: opens("payroll", "reports/payroll", "Priya holds both roles.", "Annual salary"),
  refused: answers(403, "finance", "reports/payroll", "Farid holds finance, but not hr.", "you don't hold the hr role"),
  inYourApp:
    "The section has an allow rule, and a deny rule asks more of one report. To someone who is refused, that report is a 404.",
  steps: [
    step(
      "Combine the roles",
      "`all` holds only if every part does. The section's rule is one of the parts, so this report adds to it.",
      from("lib/features/reports/policy.ts", ["inReportsSection", "reportPolicy"], 'allow("view", "payroll"'),
    ),
    step(
      "Guard the page and the route handler",
      "Both use `reports.read`. The guard checks its `recordRule` on the report that the address names.",
      from("lib/features/reports/index.ts", ["reports"], "recordRule:", "recordAt:"),
      file("app/api/orgs/[org]/reports/[name]/route.ts"),
    ),
    step(
      "Check again in the handler",
      "The CSV export calls this function too, so it can't skip the rule.",
      from("lib/features/reports/reports.ts", ["readReport"], "authorize(caller"),
    ),
  ],
  mistake: {
    text: "Using `every` on a list of required roles. It lets everyone in when the list is empty, whereas the kit's empty `all()` refuses.",
    code: `// True for anyone if \`required\` is [].
const allowed = required.every((role) => user.roles.includes(role));`,
  },
  whenNot: "If the combination is really a job of its own, give it [one permission](permissions).",
  aspNet: 'Stack `[Authorize(Roles = "HR")]` and `[Authorize(Roles = "Finance")]`.',
};
