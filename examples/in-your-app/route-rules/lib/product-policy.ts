import { type Fact, allow, createAuthz, fact, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { role: string; rules: { route: string; role: string }[] } | null;

/** A route is open until a rule names it, and then only to the roles named. An owner can't be locked out. */
export function passesRulesFor(name: string): Fact<Caller> {
  return fact(`you are allowed to use ${name}`, (caller) => {
    if (!caller) return false;
    const roles = caller.rules.filter((rule) => rule.route === name).map((rule) => rule.role);
    return roles.length === 0 || roles.includes(caller.role) || caller.role === "owner";
  });
}

const authz = createAuthz<Caller>().withSchema(schema);

export const productPolicy = authz.policy("Product", () => [allow("view", "member", signedIn)]);
