import { userId } from "@/lib/demo/personas";
import { personPolicy } from "@/lib/features/people/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const sameManager: Pattern = {
  id: "same-manager",
  title: "Let managers see their team and direct reports",
  problem:
    "Whose staff record you may see depends on who manages whom. Some people have no manager, and that must not put them all in one team.",
  keywords: ["same manager", "supervisor", "employees", "peers", "ABAC", "ReBAC", "boss", "teammates"],
  rule: [says(personPolicy, "view", "oneself", "same team", "direct report", "staff records")],
  allowed: opens("supervisor", `people/${userId.member}`, "Sam and Mei have the same manager.", "Buyer"),
  refused: answers(404, "supervisor", `people/${userId.member2}`, "Noor has a different manager, so Sam gets a 404."),
  inYourApp: "Compare the record's manager with the caller, and with the caller's own manager.",
  steps: [
    step(
      "Describe the caller's manager",
      "An attribute that is null counts as missing, and a missing attribute matches no row.",
      from("lib/access/facts.ts", ["me"], "managerId:"),
    ),
    step(
      "Compare it in the policy",
      "Your team is the people who have your manager. Your reports are the people whose manager is you.",
      from("lib/features/people/policy.ts", ["personPolicy"], '"same team"', '"direct report"'),
    ),
    step(
      "Guard the page",
      "The rules become the query's filter, so the list holds only the people whom the caller may see.",
      from("app/o/[org]/people/page.tsx", ["default"], "load(people.list"),
    ),
    step(
      "Guard the route handler",
      "Anyone else's record is a 404.",
      file("app/api/orgs/[org]/people/[id]/route.ts", "people.read"),
    ),
  ],
  mistake: {
    text: "Filtering by the caller's manager without checking that they have one. Prisma reads null as “has no manager”, and undefined as “no filter”.",
    code: `// For someone with no manager, this finds everyone else who has none.
const team = await prisma.person.findMany({ where: { managerId: user.managerId } });`,
  },
  whenNot: "For everyone below a manager at any depth, use [the org chart pattern](org-chart).",
  aspNet: "Write a resource-based handler that compares a claim with the record, and a matching `Where` for lists.",
};
