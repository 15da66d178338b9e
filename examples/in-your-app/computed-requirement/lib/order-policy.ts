import { all, allow, anyone, attribute, createAuthz, deny, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; birthDate: Date | null; now: Date } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

// Undefined means "not known", which makes a deny rule match, even inside `not`.
const isAdult = fact("you are 18 or older", (caller: Caller) => {
  if (!caller?.birthDate) return undefined;
  return new Date(caller.birthDate).setUTCFullYear(caller.birthDate.getUTCFullYear() + 18) <= caller.now.getTime();
});

export const productPolicy = authz.policy("Product", () => [allow("view", "anyone", anyone)]);

export const orderPolicy = authz.policy("Order", { actions: ["view", "create"] }, (order) => {
  const isRestricted = order.product.matches((product) => product.ageRestricted.is(true));
  return [
    allow(["view", "create"], "buyer", order.buyerId.is(me)),
    deny("create", "age limit", all(isRestricted, not(isAdult))),
  ];
});
