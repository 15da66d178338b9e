import { type Fact, all, allow, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";

/** `viewer` is the real person, while they view the app as this user. */
export type Caller = { id: string; role: string; viewer?: Caller } | null;

// Both must be allowed, so viewing as someone never shows more than one's own access does.
const authz = createAuthz<Caller>({ cappedBy: (caller) => caller?.viewer ?? null }).withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);
const isViewing = fact("you are viewing as someone", (caller: Caller) => Boolean(caller?.viewer));

export const ticketPolicy = authz.policy("Ticket", { actions: ["view", "update"] }, (ticket) => [
  allow(["view", "update"], "owner", ticket.ownerId.is(me)),
  allow(["view", "update"], "support", all(role("support"), ticket.confidential.is(false))),
  deny("update", "read-only", isViewing),
]);
