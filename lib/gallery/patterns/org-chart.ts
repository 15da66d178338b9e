import { userId } from "@/lib/demo/personas";
import { personPolicy } from "@/lib/features/people/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const orgChart: Pattern = {
  id: "org-chart",
  title: "Let managers see everyone below them",
  problem:
    "The head of a department needs the records of everyone below them, and not only of their direct reports. The number of levels changes with each reorganization.",
  keywords: [
    "org chart",
    "reporting line",
    "management chain",
    "hierarchy",
    "recursive",
    "closure table",
    "ReBAC",
    "boss",
    "skip level",
    "subordinates",
    "indirect reports",
  ],
  rule: [says(personPolicy, "view", "below you")],
  allowed: opens("lead", `people/${userId.intern}`, "Ivy reports to Ben, who reports to Lena.", "Engineering intern"),
  refused: answers(404, "lead", `people/${userId.member}`, "Mei is in another department, so Lena gets a 404."),
  inYourApp:
    "Mark the manager column as a hierarchy, and ask about a record's ancestors. Write employees through `db` or `asSystem`, which keep the table of paths and refuse a cycle.",
  steps: [
    step(
      "Ask about the person's ancestors",
      "`/// @hierarchy(ReportingPath)` on `managerId` in the Prisma schema makes the kit keep a closure table. It pairs each person with everyone above them, so the rule needs one join.",
      from("lib/features/people/policy.ts", ["personPolicy"], '"below you"'),
    ),
    step(
      "Guard the page and the route handler",
      "The rule filters the list and single records alike.",
      from("app/o/[org]/people/page.tsx", ["default"], "load(people.list"),
      file("app/api/orgs/[org]/people/[id]/route.ts"),
    ),
    step(
      "Change a manager with an ordinary update",
      "The handler sets `managerId` and does nothing about the paths.",
      from("lib/features/people/index.ts", ["people"], "db.membership.update("),
    ),
    step(
      "Let the kit keep the paths",
      "The scoped client runs this in the same transaction as the update. It refuses a cycle with a 409.",
      from("lib/authz-prisma/hierarchy.ts", ["placeInHierarchy"]),
    ),
  ],
  mistake: {
    text: "Following managers to a fixed depth, or looping up the chain without expecting two people who manage each other.",
    code: `// The third level down is left out.
const where = { OR: [{ managerId: me.id }, { manager: { managerId: me.id } }] };`,
  },
  whenNot: "If [direct reports](same-manager) are enough, compare `managerId`, which needs no further table.",
  aspNet:
    "Write a resource handler over a recursive query, or use SQL Server's `hierarchyid`. Lists need a filter of their own.",
};
