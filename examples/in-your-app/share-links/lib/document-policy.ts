import { all, allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id?: string; link?: { documentId: string; makerId: string } } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const linked = attribute("the link's", (caller: Caller) => caller?.link?.documentId);
const maker = attribute("the link's maker", (caller: Caller) => caller?.link?.makerId);

export const documentPolicy = authz.policy("Document", { actions: ["view", "share"] }, (document) => [
  allow(["view", "share"], "owner", document.ownerId.is(me)),
  // A link works only while its maker could still make it.
  allow("view", "link", all(document.id.is(linked), document.ownerId.is(maker))),
]);
