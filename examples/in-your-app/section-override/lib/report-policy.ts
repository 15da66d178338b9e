import { type Fact, all, allow, any, createAuthz, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; roles: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> =>
  fact(`you have the ${name} role`, (caller) => caller?.roles.includes(name));

export const reportPolicy = authz.policy("Report", { actions: ["view"] }, (report) => [
  allow("view", "reports section", all(not(report.name.is("headcount")), any(role("manager"), role("finance")))),
  allow("view", "headcount", all(report.name.is("headcount"), role("hr"))),
]);
