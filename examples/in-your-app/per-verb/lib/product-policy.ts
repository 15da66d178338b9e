import { type Fact, allow, any, anyone, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const productPolicy = authz.policy("Product", { actions: ["view", "update", "delete"] }, () => [
  allow("view", "anyone", anyone),
  allow("update", "editor", any(role("editor"), role("admin"))),
  allow("delete", "admin", role("admin")),
]);
