import { type Fact, allow, createAuthz, fact, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { role: string; overrides: readonly { permission: string; granted: boolean }[] } | null;

const BY_ROLE = new Map([["editor", ["product:edit"]]]);

/** A personal deny beats every grant, from a role or not, whichever was made first. */
const has = (permission: string): Fact<Caller> =>
  fact(`you have ${permission}`, (caller) => {
    if (!caller) return false;
    const own = caller.overrides.filter((override) => override.permission === permission);
    if (own.length > 0) return own.every(({ granted }) => granted);
    return BY_ROLE.get(caller.role)?.includes(permission) ?? false;
  });

const authz = createAuthz<Caller>().withSchema(schema);

export const productPolicy = authz.policy("Product", { actions: ["view", "update"] }, () => [
  allow("view", "member", signedIn),
  allow("update", "editor", has("product:edit")),
]);
