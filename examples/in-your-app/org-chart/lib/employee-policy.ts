import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

// This takes one join, however many levels there are.
export const employeePolicy = authz.policy("Employee", { actions: ["view"] }, (employee) => [
  allow(
    "view",
    "you or below you",
    employee.orAnyAncestor((above) => above.id.is(me)),
  ),
]);
