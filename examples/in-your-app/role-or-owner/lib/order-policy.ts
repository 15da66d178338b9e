import { type Fact, allow, attribute, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const orderPolicy = authz.policy("Order", { actions: ["view"] }, (order) => [
  allow("view", "buyer", order.buyerId.is(me)),
  allow("view", "manager", role("manager")),
]);
