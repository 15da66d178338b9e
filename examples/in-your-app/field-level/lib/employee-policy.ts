import { type Fact, allow, any, attribute, createAuthz, deny, fact, not, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const employeePolicy = authz.policy("Employee", { actions: ["view", "update"] }, (employee) => [
  allow("view", "colleague", signedIn),
  deny("view", "pay is private", not(any(employee.id.is(me), role("finance")))).on("salary"),
  allow("update", "own phone", employee.id.is(me)).on("phone"),
  allow("update", "finance", role("finance")).on("salary"),
  deny("update", "own pay", employee.id.is(me)).on("salary"),
]);
