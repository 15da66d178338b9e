import {
  all,
  allow,
  any,
  deny,
  described,
  has,
  me,
  not,
  notByTemporaryRole,
  policy,
  routeLimitsFor,
} from "@/lib/access";
import { LOCKED, addsOnlyTemporarily, isLocked, onFolder, onFolderOnlyTemporarily } from "@/lib/access/levels";

const ROUTES = {
  move: "PATCH folders/[id]",
  lock: "PATCH folders/[id]",
  share: "POST folders/[id]/shares",
} as const;

export const folderPolicy = policy(
  "Folder",
  {
    actions: ["view", "create", "update", "move", "lock", "share", "delete"],
    bookkeeping: ["search"],
    version: "version",
    extraRules: routeLimitsFor("folders", ROUTES),
  },
  (folder) => {
    const manager = onFolder(folder, "manager");
    const atTheTop = folder.parentId.isNull();
    const mayAddThere = described(
      "it goes to the top level or into a folder that you can edit",
      any(
        atTheTop,
        folder.parent.matches((parent) => onFolder(parent, "editor")),
      ),
      "you can't edit the folder that it goes into",
    );
    const lockAbove = all(not(atTheTop), isLocked(folder));
    return [
      allow("view", "viewer", onFolder(folder, "viewer")),
      allow("create", "may make folders", all(has("document:create"), folder.ownerId.is(me.id), mayAddThere)),
      allow("update", "editor", onFolder(folder, "editor")).on("name"),
      allow(["share", "delete"], "manager", manager),
      allow("lock", "manager", manager).on("locked"),
      // A move needs one level where it starts, and another where it ends.
      allow("move", "manager", manager).on("parentId"),
      allow("move", "editor at the destination", mayAddThere).on("parentId").afterOnly(),

      notByTemporaryRole(["share", "move", "lock"], onFolderOnlyTemporarily(folder, "manager")).beforeOnly(),
      notByTemporaryRole("create", addsOnlyTemporarily(folder.parent)),
      deny("create", "locked", described("it would be below a locked folder", lockAbove)).because(LOCKED).asConflict(),
      deny(["update", "move", "delete"], "locked", described("it or a folder above it is locked", isLocked(folder)))
        .because(LOCKED)
        .asConflict(),
      deny(
        "delete",
        "not empty",
        described("it holds folders or documents", any(folder.children.isNotEmpty(), folder.documents.isNotEmpty())),
      )
        .because("This folder is not empty. Move or delete what it holds first.")
        .asConflict(),
    ];
  },
);

/** A path is seen by whoever may view the folder at its top, so breadcrumbs never name a hidden one. */
export const folderPathPolicy = policy(
  "FolderPath",
  { actions: ["view"], tenant: false, omit: ["newestDocumentId"] },
  (path) => [allow("view", "reader of the folder above", path.ancestor.allows(folderPolicy, "view"))],
);
