import { allow, any, anyone, deny, described, policy, servedAt } from "@/lib/access";
import { LOCKED, isForMe, isLocked, onDocument, onFolder } from "./levels";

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
// A manager may lower their own level, after which they are no longer one.
const SHARING = ["view", "create", "delete"] as const;
const anyLevel = allow("update", "any level", described("it has any level", anyone)).on("level").afterOnly();

export const folderSharePolicy = policy(
  "Share",
  { bookkeeping: ["version"], standing: servedAt("folders/[id]/shares", shareRoutes("folders")) },
  (share) => {
    const manager = share.folder.allows(folderLevelPolicy, "manage");
    return [allow(SHARING, "manager", manager), allow("update", "manager", manager).on("level"), anyLevel];
  },
);
// #endregion

export const documentSharePolicy = policy(
  "Share",
  { bookkeeping: ["version"], standing: servedAt("documents/[id]/shares", shareRoutes("documents")) },
  (share) => {
    const manager = share.document.allows(documentLevelPolicy, "manage");
    return [allow(SHARING, "manager", manager), allow("update", "manager", manager).on("level"), anyLevel];
  },
);

function shareRoutes(items: string): Parameters<typeof servedAt>[1] {
  return { update: `PATCH ${items}/[id]/shares/[shareId]`, delete: `DELETE ${items}/[id]/shares/[shareId]` };
}
