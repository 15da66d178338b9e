import { allow, attribute, createAuthz, deny, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; minutesSinceSignIn: number | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const isRecent = fact(
  "you have signed in within ten minutes",
  (caller: Caller) => (caller?.minutesSinceSignIn ?? Infinity) <= 10,
);

// The rule is in the policy, so it holds for every page, action and route handler.
export const payoutPolicy = authz.policy("Payout", { actions: ["view", "update"] }, (payout) => [
  allow(["view", "update"], "owner", payout.ownerId.is(me)),
  deny("update", "step-up", not(isRecent)).because("Sign in again to change this."),
]);
