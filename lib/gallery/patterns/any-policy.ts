import { reportPolicy } from "@/lib/features/reports/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const anyPolicy: Pattern = {
  id: "any-policy",
  title: "Allow access by either of two rules",
  problem:
    "There are two unrelated reasons to open the contracts report: a permission, and a claim. Checks that run one after another can only require both.",
  keywords: ["combine policies", "alternative", "ABAC"],
  rule: [says(reportPolicy, "view", "contracts")],
  allowed: opens("member2", "reports/contracts", "Noor has the claim department=IT.", "Contracts ending"),
  refused: answers(
    403,
    "member",
    "reports/contracts",
    "Mei has the same role, but neither the permission nor the claim.",
    "you don't hold the claim department=IT",
  ),
  inYourApp: "Allow rules are alternatives, so two reasons are two rules.",
  steps: [
    step(
      "Combine the conditions",
      "Conditions are values, so `any` can join a permission and a claim. A refusal names both.",
      from(
        "lib/features/reports/policy.ts",
        ["readsContracts", "reportPolicy"],
        "const readsContracts",
        'allow("view", "contracts"',
      ),
    ),
    step(
      "Guard the page and the route handler",
      "Both use `reports.read`, whose `recordRule` asks that policy.",
      from("lib/features/reports/index.ts", ["reports"], "recordRule:"),
      file("app/api/orgs/[org]/reports/[name]/route.ts"),
    ),
    step(
      "Use the same condition for the data",
      "The report counts every member's contract. This policy opens that one column to the same people.",
      from("lib/features/reports/policy.ts", ["contractPolicy"]),
    ),
  ],
  mistake: {
    text: "Catching the first check's error in order to try the second. That also swallows a database failure.",
    code: `try {
  await requirePermission("report:contracts");
} catch {
  await requireClaim("department", "IT");
}`,
  },
  whenNot: "If the claim only stands in for a role that nobody has made yet, make the role.",
  aspNet: "Write one requirement with two handlers, either of which may call `Succeed`, or use `RequireAssertion`.",
};
