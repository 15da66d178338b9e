import { reportPolicy } from "@/lib/features/reports/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const sectionOverride: Pattern = {
  id: "section-override",
  title: "Give one page a different rule from its section",
  problem:
    "One report belongs in the Reports section but is for HR, who may not open the section. A rule on the path's prefix would stop them before the page's own rule is asked.",
  keywords: ["override", "exception", "nested route", "RBAC"],
  rule: [says(reportPolicy, "view", "headcount")],
  allowed: opens(
    "hr",
    "reports/headcount",
    "Hana may open this report, though not the section.",
    "Active members, by manager",
  ),
  refused: answers(
    403,
    "manager",
    "reports/headcount",
    "Mara may open the section, but not this report.",
    "you don't hold the hr role",
  ),
  inYourApp:
    "The section's rule leaves one report out, and another rule covers it. The guard asks only for sign-in, so that it stops nobody whom the policy would let in.",
  steps: [
    step(
      "Leave the page out of the section's rule",
      "The section's rule covers every report except those that it lists. Headcount then has a rule that doesn't mention the section.",
      from(
        "lib/features/reports/policy.ts",
        ["inReportsSection", "reportPolicy"],
        '"reports section"',
        'allow("view", "headcount"',
      ),
    ),
    step(
      "Guard each address by itself",
      "The list and a single report are separate endpoints, each with its own rule. Nothing is inherited from the path, a layout or the proxy.",
      from("lib/features/reports/index.ts", ["reports"], "entry:", "recordRule:"),
      file("app/api/orgs/[org]/reports/[name]/route.ts"),
    ),
    step(
      "Give people a link to it",
      "Someone who can't open the section needs another way to the report, so the menu links to it directly.",
      from("components/shell/sections.ts", ["workMenu"]),
    ),
  ],
  mistake: {
    text: "Letting HR into the whole section for the sake of one page.",
    code: `// HR can now read the sales report too.
const inReportsSection = any(role("manager"), role("finance"), role("hr"));`,
  },
  whenNot: "If the exceptions outnumber the pages that follow the rule, move them to a section of their own.",
  aspNet:
    "Attributes only add up, so leave `[Authorize]` off the controller and put one on each action. `[OverrideAuthorization]` exists only in classic MVC.",
};
