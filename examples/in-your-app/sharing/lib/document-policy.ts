import { type Condition, all, allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const documentPolicy = authz.policy("Document", { actions: ["view", "update", "share"] }, (document) => {
  const sharedAs = (...levels: string[]): Condition<Caller> =>
    document.shares.some((share) => all(share.userId.is(me), share.level.in(levels)));
  return [
    allow(["view", "update", "share"], "owner", document.ownerId.is(me)),
    allow("view", "shared with you", sharedAs("viewer", "editor")),
    // Only the text, or an editor could make themselves the owner.
    allow("update", "editor", sharedAs("editor")).on("text"),
  ];
});

export const sharePolicy = authz.policy("DocumentShare", (share) => [
  allow(["view", "create", "update", "delete"], "may share it", share.document.allows(documentPolicy, "share")),
]);
