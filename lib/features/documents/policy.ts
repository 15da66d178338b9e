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
import {
  LOCKED,
  addsOnlyTemporarily,
  isLocked,
  onDocument,
  onDocumentOnlyTemporarily,
  onFolder,
} from "@/lib/access/levels";

export const documentPolicy = policy(
  "Document",
  {
    actions: ["view", "create", "update", "move", "share", "delete"],
    bookkeeping: ["search"],
    version: "version",
    extraRules: routeLimitsFor("documents", { move: "PATCH documents/[id]", share: "POST documents/[id]/shares" }),
  },
  (document) => {
    const manager = onDocument(document, "manager");
    const atTheTop = document.folderId.isNull();
    const mayAddThere = described(
      "it goes to the top level or into a folder that you can edit",
      any(
        atTheTop,
        document.folder.matches((folder) => onFolder(folder, "editor")),
      ),
      "you can't edit the folder that it goes into",
    );
    const locked = described("a folder above it is locked", all(not(atTheTop), document.folder.matches(isLocked)));
    return [
      allow("view", "viewer", onDocument(document, "viewer")),
      allow("create", "may make documents", all(has("document:create"), document.ownerId.is(me.id), mayAddThere)),
      allow("update", "editor", onDocument(document, "editor")).on("title", "body"),
      allow(["share", "delete"], "manager", manager),
      allow("move", "manager", manager).on("folderId"),
      allow("move", "editor at the destination", mayAddThere).on("folderId").afterOnly(),
      notByTemporaryRole(["share", "move"], onDocumentOnlyTemporarily(document, "manager")).beforeOnly(),
      notByTemporaryRole("create", addsOnlyTemporarily(document.folder)),
      deny(["create", "update", "move", "delete"], "locked", locked).because(LOCKED).asConflict(),
    ];
  },
);
