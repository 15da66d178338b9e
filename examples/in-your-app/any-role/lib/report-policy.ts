import { type Fact, allow, any, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; roles: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> =>
  fact(`you have the ${name} role`, (caller) => caller?.roles.includes(name));

export const reportPolicy = authz.policy("Report", { actions: ["view"] }, () => [
  allow("view", "reports section", any(role("manager"), role("finance"))),
]);
