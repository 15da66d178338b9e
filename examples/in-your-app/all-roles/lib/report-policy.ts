import { type Fact, all, allow, any, createAuthz, deny, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; roles: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> =>
  fact(`you have the ${name} role`, (caller) => caller?.roles.includes(name));

export const reportPolicy = authz.policy("Report", { actions: ["view"] }, (report) => [
  allow("view", "reports section", any(role("manager"), role("finance"))),
  // A deny rule adds to the section's rule. Another allow rule would only let more people in.
  deny("view", "payroll", all(report.name.is("payroll"), not(all(role("hr"), role("finance"))))),
]);
