import { all, allow, deny, has, me, resource } from "@/lib/access";
import type { Account, AccountGrant, Statement } from "@/lib/db";

type GrantedAccount = Account & { grants: AccountGrant[] };

const bookkeeper = all(has("account:view:any"), has("settings:manage"));

// #region account-policy
// Grants are followed as a relation. A list of ids would stop working at a thousand accounts.
export const accountPolicy = resource<GrantedAccount & { statements: Statement[] }>("account", "accounts").policy({
  actions: ["view", "create", "update", "delete"],
  columns: { grants: { many: { userId: "required" } }, statements: { many: {} } },
  rules: (row) => [
    allow(
      "view",
      "granted",
      row.grants.some((grant) => grant.userId.is(me.id)),
    ),
    allow("view", "every account", has("account:view:any")),
    allow(["create", "update", "delete"], "bookkeeper", bookkeeper),
    deny("delete", "in use", row.statements.isNotEmpty()).because("An account with statements is kept.").asConflict(),
  ],
});
// #endregion

export const statementPolicy = resource<Statement & { account: GrantedAccount }>(
  "statement",
  "accounts/[id]/statements",
).policy({
  actions: ["view", "create"],
  columns: { account: { one: { grants: { many: { userId: "required" } } } } },
  rules: (row) => [
    allow(
      "view",
      "granted",
      row.account.matches((account) => account.grants.some((grant) => grant.userId.is(me.id))),
    ),
    allow("view", "every account", has("account:view:any")),
    allow("create", "bookkeeper", bookkeeper),
  ],
});
