import {
  type Subject,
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
  LOCKED,
  isForMe,
  isLocked,
  onDocument,
  onDocumentOnlyTemporarily,
  onFolder,
  onFolderOnlyTemporarily,
} from "@/lib/access/levels";
import type { Condition, Rule } from "@/lib/authz";

export const SELF_SHARE = "You can't give yourself access. Ask another manager to share it with you.";

type ShareRule =
  Rule<Subject, "view" | "create" | "update" | "delete", never> | Rule<Subject, "update", "level" | "expiresAt">;

// These two ask about the caller's level alone, with no route's limits, so that other rules can refer to them.

export const folderLevelPolicy = policy("Folder", { actions: ["view", "add", "manage", "give"] }, (folder) => [
  allow("view", "viewer", onFolder(folder, "viewer")),
  allow("add", "editor", onFolder(folder, "editor")),
  allow(["manage", "give"], "manager", onFolder(folder, "manager")),
  notByTemporaryRole("add", onFolderOnlyTemporarily(folder, "editor")),
  notByTemporaryRole("give", onFolderOnlyTemporarily(folder, "manager")),
  deny("add", "locked", described("it is in or below a locked folder", isLocked(folder)))
    .because(LOCKED)
    .asConflict(),
]);

export const documentLevelPolicy = policy("Document", { actions: ["view", "manage", "give"] }, (document) => [
  allow("view", "viewer", onDocument(document, "viewer")),
  allow(["manage", "give"], "manager", onDocument(document, "manager")),
  notByTemporaryRole("give", onDocumentOnlyTemporarily(document, "manager")),
]);

// A lock doesn't stop a transfer, or whoever made a folder could lock its parent's owner out of taking it over.

type OwnerRule = Rule<Subject, "view" | "transfer", never> | Rule<Subject, "transfer", "ownerId">;

function transferring(items: string): ReturnType<typeof optionsFor> & { actions: ["view", "transfer"] } {
  const extraRules = routeLimitsFor(items, { transfer: `PATCH ${items}/[id]` });
  return { actions: ["view", "transfer"], bookkeeping: ["version"], extraRules };
}

function ownerRules(viewer: Condition<Subject>, owner: Condition<Subject>): OwnerRule[] {
  const owns = described("you own it or a folder above it", owner);
  return [
    allow("view", "viewer", viewer),
    allow("transfer", "owner", owns).on("ownerId"),
    allow("transfer", "manager of every document", has("document:manage:any")).on("ownerId"),
    notByTemporaryRole("transfer", all(onlyTemporarily("document:manage:any"), not(owns))).beforeOnly(),
    allow("transfer", "any member", described("it has any owner", anyone)).on("ownerId").afterOnly(),
  ];
}

const ownsItOrAbove = (folder: TermsOf<"Folder">): Condition<Subject> =>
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
type ItemConditions = Record<"manager" | "temporaryManager" | "owner", Condition<Subject>>;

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

function optionsFor(items: string): { bookkeeping: ["version"]; extraRules: ReturnType<typeof routeLimitsFor> } {
  const path = `${items}/[id]/shares`;
  const routes = { update: `PATCH ${path}/[shareId]`, delete: `DELETE ${path}/[shareId]` } as const;
  return { bookkeeping: ["version"], extraRules: routeLimitsFor(path, routes) };
}
