import { explorer } from "@/lib/features/explorer";
import { type Pattern, step } from "../pattern";
import { from } from "../quote";
import { entering } from "../sentences";
import { answers, opens } from "../trial";

export const accessMatrix: Pattern = {
  id: "access-matrix",
  title: "Test every endpoint against every role",
  problem:
    "A one-word change to a policy can open a dozen endpoints, and its diff won't say so. A committed table of who gets which status makes that visible in review.",
  keywords: ["access matrix", "authorization testing", "regression", "Playwright", "end-to-end"],
  rule: [
    "The running app must answer as the tables in `e2e/access-matrix` say, both with the proxy and without it.",
    entering(explorer.matrix),
  ],
  allowed: opens("admin", "admin/access/matrix", "Adam sees the live table, by role.", "GET reports/payroll"),
  refused: answers(
    403,
    "manager",
    "admin/access/matrix",
    "Mara doesn't have access:inspect.",
    "you don't have access:inspect",
  ),
  inYourApp:
    "Here the recipe is the test, under “Its tests” below. It calls each guarded handler as each kind of user, with no server, and the other files are an app for it to test.",
  steps: [
    step(
      "Write the table by hand",
      "It is a text file, such as `e2e/access-matrix/routes.txt`, with a row for each page, route method or server action, a column for each account, and a status in each cell.",
    ),
    step(
      "Make every request",
      "The refusals go first, and must leave the data as it was. Each write that succeeds is then undone.",
      from("e2e/patterns/access-matrix.spec.ts", ["EVERYONE", "checkMatrix"], "expect.soft("),
    ),
    step(
      "Keep the table complete",
      "The test below also compares the rows with the exports that [the build check](guard-coverage) finds. A new endpoint fails it until you add its row.",
    ),
  ],
  mistake: {
    text: "Generating the table from the policies. It then agrees with every mistake in them.",
    code: `const expected = policy.for(user).can(action, record) ? 200 : 403;
expect(response.status).toBe(expected);`,
  },
  whenNot:
    "It doesn't cover rules about particular records, because it uses one record of each kind. Write scenarios for those.",
  aspNet: "Write a `[Theory]` over endpoints and users, and run it through `WebApplicationFactory`.",
};
