import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; managerId: string | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
// For someone with no manager this is missing, and a rule that needs it lets nobody in.
const myManager = attribute("yours", (caller: Caller) => caller?.managerId);

export const employeePolicy = authz.policy("Employee", { actions: ["view"] }, (employee) => [
  allow("view", "yourself", employee.id.is(me)),
  allow("view", "same team", employee.managerId.is(myManager)),
  allow("view", "direct report", employee.managerId.is(me)),
]);
