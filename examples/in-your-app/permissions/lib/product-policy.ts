import { type Fact, allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { permissions: readonly string[] } | null;
type Permission = "product:view" | "product:edit" | "product:delete";

const authz = createAuthz<Caller>().withSchema(schema);
const has = (permission: Permission): Fact<Caller> =>
  fact(`you have ${permission}`, (caller) => caller?.permissions.includes(permission));

// No rule names a role. Which role has which permission is data.
export const productPolicy = authz.policy("Product", () => [
  allow("view", "reader", has("product:view")),
  allow(["create", "update"], "editor", has("product:edit")),
  allow("delete", "remover", has("product:delete")),
]);
