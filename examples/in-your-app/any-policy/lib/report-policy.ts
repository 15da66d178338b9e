import { type Fact, all, allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { role: string; department: string | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);
const inIt = fact("you are in IT", (caller: Caller) => caller?.department === "IT");

// One allow rule is enough, so write a rule for each reason. An explanation then names the one that applied.
export const reportPolicy = authz.policy("Report", { actions: ["view"] }, (report) => [
  allow("view", "admin", role("admin")),
  allow("view", "contracts, for IT", all(report.name.is("contracts"), inIt)),
]);
