import { type Fact, allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; roles: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> =>
  fact(`you have the ${name} role`, (caller) => caller?.roles.includes(name));

export const invoicePolicy = authz.policy("Invoice", () => [allow("view", "finance", role("finance"))]);
