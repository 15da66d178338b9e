import { allow, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; isSuperuser: boolean } | null;

// A superuser passes every allow rule of every policy made with this `authz`. Deny rules still apply.
const superuser = fact("you are a superuser", (caller: Caller) => caller?.isSuperuser);
const authz = createAuthz<Caller>({ superuser }).withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const invoicePolicy = authz.policy("Invoice", { actions: ["view", "delete"] }, (invoice) => [
  allow(["view", "delete"], "owner", invoice.ownerId.is(me)),
  deny("delete", "sent", invoice.sent.is(true)).because("An invoice that was sent is kept."),
]);
