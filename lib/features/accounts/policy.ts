import { all, allow, deny, has, me, policy, routeLimitsFor } from "@/lib/access";

const bookkeeper = all(has("account:view:any"), has("settings:manage"));

// Grants are followed as a relation. A list of ids would stop working at a thousand accounts.
export const accountPolicy = policy(
  "Account",
  { version: "version", extraRules: routeLimitsFor("accounts") },
  (account) => [
    allow(
      "view",
      "granted",
      account.grants.some((grant) => grant.userId.is(me.id)),
    ),
    allow("view", "every account", has("account:view:any")),
    allow(["create", "update", "delete"], "bookkeeper", bookkeeper),
    deny("delete", "in use", account.statements.isNotEmpty())
      .because("An account with statements is kept.")
      .asConflict(),
  ],
);

export const statementPolicy = policy(
  "Statement",
  { actions: ["view", "create"], extraRules: routeLimitsFor("accounts/[id]/statements") },
  (statement) => [
    allow("view", "reader of the account", statement.account.allows(accountPolicy, "view")),
    allow("create", "bookkeeper", bookkeeper),
  ],
);

export const accountGrantPolicy = policy("AccountGrant", { actions: ["view"] }, (grant) => [
  allow("view", "holder", grant.userId.is(me.id)),
  allow("view", "member manager", has("member:manage")),
]);
