import { type Fact, allow, createAuthz, deny, fact, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

/** `scopes` is null for a browser session. */
export type Caller = { role: string; scopes: readonly string[] | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);
const lacksScope = (scope: string): Fact<Caller> =>
  fact(`your token lacks ${scope}`, (caller) => caller?.scopes?.includes(scope) === false);

// A scope only takes access away, so a token can never do more than its holder.
export const productPolicy = authz.policy("Product", { actions: ["view", "update"] }, () => [
  allow("view", "member", signedIn),
  allow("update", "editor", role("editor")),
  deny("view", "read scope", lacksScope("products:read")),
  deny("update", "write scope", lacksScope("products:write")),
]);
