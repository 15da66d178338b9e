import { type Fact, allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { role: string } | null;

const INCLUDES = new Map([
  ["admin", ["editor"]],
  ["editor", ["member"]],
]);

/** A role and all that it includes. The loop reaches what it adds, and a Set can't go round a cycle. */
function rolesWithin(role: string): Set<string> {
  const roles = new Set([role]);
  for (const one of roles) for (const included of INCLUDES.get(one) ?? []) roles.add(included);
  return roles;
}

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> =>
  fact(`you have the ${name} role`, (caller) => caller !== null && rolesWithin(caller.role).has(name));

export const productPolicy = authz.policy("Product", () => [
  allow("view", "member", role("member")),
  allow(["create", "update"], "editor", role("editor")),
  allow("delete", "admin", role("admin")),
]);
