import { accountId } from "@/lib/demo/trade";
import { accountPolicy, statementPolicy } from "@/lib/features/accounts/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const grantedRecords: Pattern = {
  id: "granted-records",
  title: "Grant access to individual records (ACL)",
  problem:
    "Access to accounts is granted one account at a time, and covers that account's statements. One person may hold thousands of these grants.",
  keywords: ["access control list", "per-record permissions", "assigned", "join table", "ReBAC", "IDOR"],
  rule: [says(accountPolicy, "view"), says(statementPolicy, "view")],
  allowed: opens(
    "member",
    `accounts/${accountId.purchasing}/statements`,
    "Mei has a grant for this account.",
    "Packing materials",
  ),
  refused: answers(404, "member", `accounts/${accountId.travel}/statements`, "She has none for this one."),
  inYourApp:
    "Keep grants in a join table, and let the rule follow the relation. `LedgerGrant` has no policy here, so `db` can't change it until you write one, as for [sharing](sharing).",
  steps: [
    step(
      "Follow the grants as a relation",
      "`some` becomes a subquery on the table of grants, so their number doesn't matter. Statements follow their account.",
      from(
        "lib/features/accounts/policy.ts",
        ["bookkeeper", "accountPolicy", "statementPolicy"],
        '"granted"',
        '"reader of the account"',
      ),
    ),
    step(
      "Guard the page",
      "It loads the statements of the account in the address.",
      from("app/o/[org]/accounts/[id]/statements/page.tsx", ["default"], "load(statements.list)"),
    ),
    step(
      "Guard the route handler",
      "It uses the same endpoint, which also serves the CSV export.",
      file("app/api/orgs/[org]/accounts/[id]/statements/route.ts", "statements.list"),
    ),
    step(
      "Check the parent in the address",
      "`parent.where` runs first, so an account with no grant is a 404, and not an empty list. A single statement is looked for under the account in the address.",
      from("lib/features/accounts/index.ts", ["statement"], "accountRecords.require("),
    ),
  ],
  mistake: {
    text: "Loading the granted ids into the session and filtering with `in`. The list goes stale, and the query fails once there are many.",
    code: `const where = { accountId: { in: session.accountIds } };
const statements = await prisma.statement.findMany({ where });`,
  },
  whenNot: "If the grants follow an attribute, such as a region, [compare the attribute](edit-scopes).",
  aspNet: "Write a resource-based handler that queries an access control table.",
};
