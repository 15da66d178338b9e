import { createScope } from "@/lib/authz-prisma";
import { scopeOptions } from "@/lib/writes/db";
import { type AnyDeclaration, declarationOf } from "@/lib/writes/declarations";
import { write } from "@/lib/writes/write";
import { changeAccess, revokeAccess } from "../endpoints/write";

/** What a policy that has no declaration gets, unless its type or action is in one of the lists below. */
const CONTENT_ONLY: AnyDeclaration = { decidesAccess: false };
const CHANGES_ACCESS = [
  "member",
  "role",
  "team",
  "group mapping",
  "route rule",
  "organization plan",
  "move",
  "lock",
  "transfer",
];
const GRANTS = ["invitation", "token", "share", "link"];

/** @deprecated Use the `db` that a handler is given, or `dbFor` from `@/lib/writes/db`. */
export const scoped = createScope({
  ...scopeOptions(CONTENT_ONLY),
  aroundWrite({ caller, policy, action }, run) {
    if (declarationOf(policy, CONTENT_ONLY) !== CONTENT_ONLY) return write(caller, run);
    if (GRANTS.includes(policy.type)) return (action === "delete" ? revokeAccess : changeAccess)(caller, run);
    return (CHANGES_ACCESS.includes(policy.type) || CHANGES_ACCESS.includes(action) ? changeAccess : write)(
      caller,
      run,
    );
  },
});
