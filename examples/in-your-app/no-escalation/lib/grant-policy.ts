import { allow, attribute, createAuthz, deny, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; permissions: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const myPermissions = attribute("your own", (caller: Caller) => caller?.permissions);
const isManager = fact("you have member:manage", (caller: Caller) => caller?.permissions.includes("member:manage"));

// There is no "update", which could turn a grant into another.
export const grantPolicy = authz.policy("Grant", { actions: ["view", "create", "delete"] }, (grant) => [
  allow(["view", "create", "delete"], "member manager", isManager),
  deny(["create", "delete"], "more than you have", not(grant.permission.in(myPermissions))),
  deny(["create", "delete"], "own access", grant.userId.is(me)).because("Nobody changes their own access."),
]);
