import {
  type Caller,
  type TermsOf,
  all,
  allow,
  any,
  anyone,
  deny,
  described,
  has,
  me,
  not,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";
import {
  documentLevelPolicy,
  folderLevelPolicy,
  isForMe,
  onDocument,
  onDocumentOnlyTemporarily,
  onFolder,
  onFolderOnlyTemporarily,
} from "@/lib/access/levels";
import type { Condition, Rule } from "@/lib/authz";

export const SELF_SHARE = "You can't give yourself access. Ask another manager to share it with you.";

type ShareRule =
  Rule<Caller, "view" | "create" | "update" | "delete", never> | Rule<Caller, "update", "level" | "expiresAt">;

// A lock doesn't stop a transfer, or whoever made a folder could lock its parent's owner out of taking it over.

type OwnerRule = Rule<Caller, "view" | "transfer", never> | Rule<Caller, "transfer", "ownerId">;

function transferring(items: string): ReturnType<typeof optionsFor> & { actions: ["view", "transfer"] } {
  const extraRules = routeLimitsFor(items, { transfer: `PATCH ${items}/[id]` });
  return { actions: ["view", "transfer"], version: "version", extraRules };
}

function ownerRules(viewer: Condition<Caller>, owner: Condition<Caller>): OwnerRule[] {
  const owns = described("you own it or a folder above it", owner);
  return [
    allow("view", "viewer", viewer),
    allow("transfer", "owner", owns).on("ownerId"),
    allow("transfer", "manager of every document", has("document:manage:any")).on("ownerId"),
    notByTemporaryRole("transfer", all(onlyTemporarily("document:manage:any"), not(owns))).beforeOnly(),
    allow("transfer", "any member", described("it has any owner", anyone)).on("ownerId").afterOnly(),
  ];
}

const ownsItOrAbove = (folder: TermsOf<"Folder">): Condition<Caller> =>
  folder.orAnyAncestor((above) => above.ownerId.is(me.id));

export const folderOwnerPolicy = policy("Folder", transferring("folders"), (folder) =>
  ownerRules(onFolder(folder, "viewer"), ownsItOrAbove(folder)),
);

export const documentOwnerPolicy = policy("Document", transferring("documents"), (document) =>
  ownerRules(onDocument(document, "viewer"), any(document.ownerId.is(me.id), document.folder.matches(ownsItOrAbove))),
);

/** Anyone may see the shares that are for them. Only a manager sees the rest. */
export const sharePolicy = policy("Share", { actions: ["view"] }, (share) => [
  allow("view", "recipient", described("it is an unexpired share with you or your team or everyone", isForMe(share))),
  allow(
    "view",
    "manager",
    any(share.folder.allows(folderLevelPolicy, "manage"), share.document.allows(documentLevelPolicy, "manage")),
  ),
]);

/** What it means, for one kind of item, to manage it, to do so only through a temporary role, and to own it. */
type ItemConditions = Record<"manager" | "temporaryManager" | "owner", Condition<Caller>>;

function shareRules(share: TermsOf<"Share">, { manager, temporaryManager, owner }: ItemConditions): ShareRule[] {
  return [
    allow(["view", "create", "delete"], "manager", manager),
    allow("update", "manager", manager).on("level", "expiresAt"),
    // A manager may lower their own level, after which they are no longer one.
    allow("update", "any level", described("it has any level", anyone)).on("level", "expiresAt").afterOnly(),
    // A share with oneself would outlast the role, team or share that makes one a manager today.
    deny(
      "create",
      "no escalation",
      all(described("it is a share with yourself", share.userId.is(me.id)), not(owner)),
    ).because(SELF_SHARE),
    notByTemporaryRole(["create", "update"], temporaryManager).beforeOnly(),
  ];
}

export const folderSharePolicy = policy("Share", optionsFor("folders"), (share) =>
  shareRules(share, {
    manager: share.folder.allows(folderLevelPolicy, "manage"),
    temporaryManager: share.folder.matches((folder) => onFolderOnlyTemporarily(folder, "manager")),
    owner: described(
      "you own the folder",
      share.folder.matches((folder) => folder.ownerId.is(me.id)),
    ),
  }),
);

export const documentSharePolicy = policy("Share", optionsFor("documents"), (share) =>
  shareRules(share, {
    manager: share.document.allows(documentLevelPolicy, "manage"),
    temporaryManager: share.document.matches((document) => onDocumentOnlyTemporarily(document, "manager")),
    owner: described(
      "you own the document",
      share.document.matches((document) => document.ownerId.is(me.id)),
    ),
  }),
);

function optionsFor(items: string): { version: "version"; extraRules: ReturnType<typeof routeLimitsFor> } {
  const path = `${items}/[id]/shares`;
  const routes = { update: `PATCH ${path}/[shareId]`, delete: `DELETE ${path}/[shareId]` } as const;
  return { version: "version", extraRules: routeLimitsFor(path, routes) };
}
