import {
  type Subject,
  type TermsOf,
  all,
  allow,
  any,
  anyone,
  deny,
  described,
  me,
  not,
  policy,
  servedAt,
} from "@/lib/access";
import type { Condition, Rule } from "@/lib/authz";
import { LOCKED, isForMe, isLocked, onDocument, onFolder } from "./levels";

export const SELF_SHARE = "You can't give yourself access. Ask another manager to share it with you.";

type ShareRule = Rule<Subject, "view" | "create" | "delete", never> | Rule<Subject, "update", "level">;

// These two ask about the caller's level alone, with no route's limits, so that other rules can refer to them.

export const folderLevelPolicy = policy("Folder", { actions: ["view", "add", "manage"] }, (folder) => [
  allow("view", "viewer", onFolder(folder, "viewer")),
  allow("add", "editor", onFolder(folder, "editor")),
  allow("manage", "manager", onFolder(folder, "manager")),
  deny("add", "locked", described("it is in or below a locked folder", isLocked(folder)))
    .because(LOCKED)
    .asConflict(),
]);

export const documentLevelPolicy = policy("Document", { actions: ["view", "manage"] }, (document) => [
  allow("view", "viewer", onDocument(document, "viewer")),
  allow("manage", "manager", onDocument(document, "manager")),
]);

/** Anyone may see the shares that are for them. Only a manager sees the rest. */
export const sharePolicy = policy("Share", { actions: ["view"] }, (share) => [
  allow("view", "recipient", isForMe(share)),
  allow(
    "view",
    "manager",
    any(share.folder.allows(folderLevelPolicy, "manage"), share.document.allows(documentLevelPolicy, "manage")),
  ),
]);

// #region share-policy
/** The rules for one kind of share, given what it is to manage its item and to own it. */
function shareRules(share: TermsOf<"Share">, manager: Condition<Subject>, owner: Condition<Subject>): ShareRule[] {
  return [
    allow(["view", "create", "delete"], "manager", manager),
    allow("update", "manager", manager).on("level"),
    // A manager may lower their own level, after which they are no longer one.
    allow("update", "any level", described("it has any level", anyone)).on("level").afterOnly(),
    // It would outlast the role, team or share that makes them a manager today.
    deny("create", "no escalation", all(share.userId.is(me.id), not(owner))).because(SELF_SHARE),
  ];
}

export const folderSharePolicy = policy("Share", servedBelow("folders"), (share) =>
  shareRules(
    share,
    share.folder.allows(folderLevelPolicy, "manage"),
    share.folder.matches((folder) => folder.ownerId.is(me.id)),
  ),
);
// #endregion

export const documentSharePolicy = policy("Share", servedBelow("documents"), (share) =>
  shareRules(
    share,
    share.document.allows(documentLevelPolicy, "manage"),
    share.document.matches((document) => document.ownerId.is(me.id)),
  ),
);

function servedBelow(items: string): { bookkeeping: ["version"]; standing: ReturnType<typeof servedAt> } {
  const path = `${items}/[id]/shares`;
  const routes = { update: `PATCH ${path}/[shareId]`, delete: `DELETE ${path}/[shareId]` } as const;
  return { bookkeeping: ["version"], standing: servedAt(path, routes) };
}
