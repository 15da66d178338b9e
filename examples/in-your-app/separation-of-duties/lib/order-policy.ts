import { type Fact, allow, any, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const orderPolicy = authz.policy("Order", { actions: ["view", "approve"] }, (order) => [
  allow("view", "buyer or manager", any(order.buyerId.is(me), role("manager"))),
  allow("approve", "manager", role("manager")).on("approved"),
  deny("approve", "own order", order.buyerId.is(me)).because("Nobody approves their own order."),
  // Approving makes this true, so it is asked only beforehand. Of two approvals at once, one gets a 409.
  deny("approve", "already approved", order.approved.is(true)).asConflict().beforeOnly(),
]);
