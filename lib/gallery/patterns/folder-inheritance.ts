import { documentId, folderId } from "@/lib/demo/documents";
import { folderPolicy } from "@/lib/features/folders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const folderInheritance: Pattern = {
  id: "folder-inheritance",
  title: "Inherit permissions through nested folders",
  problem:
    "Sharing a folder should reach everything below it, and so should locking it, however deep the tree is. A move changes who has access, so it has to apply at once.",
  keywords: [
    "folder inheritance",
    "hierarchy",
    "tree",
    "subfolder",
    "cascade",
    "closure table",
    "Google Drive",
    "ReBAC",
  ],
  rule: [says(folderPolicy, "view"), says(folderPolicy, "move")],
  allowed: opens(
    "engineer",
    `documents/${documentId.checkout}`,
    "Plans is shared with Ben's department, and this document is three levels below it.",
    "One page in place of four",
  ),
  refused: answers(
    404,
    "intern",
    `folders/${folderId.plans}`,
    "Ivy can open a folder inside Plans, but that gives her nothing above it.",
  ),
  inYourApp:
    "`orAnyAncestor` works in allow and deny rules, at any depth. Write folders through `db` or `asSystem`, which keep the table of paths. `docs/hierarchies.md` has the rules for moving one.",
  steps: [
    step(
      "Ask about the folder or any above it",
      "`orAnyAncestor` works at any depth, in allows and in denies. It needs `/// @hierarchy(FolderPath)` on `parentId` in the Prisma schema.",
      from("lib/access/levels.ts", ["gives", "givenOnFolder", "isLocked"], ".orAnyAncestor("),
    ),
    step(
      "Write the policy",
      "To move a folder, you must manage it and be able to edit the destination. A lock is a deny, so it applies to everyone.",
      from("lib/features/folders/policy.ts", ["folderPolicy"], 'allow("move"', 'deny(["update", "move", "delete"]'),
    ),
    step(
      "Keep hidden names out of the page",
      "Breadcrumbs are read through the scoped client, so they stop at the highest folder that the caller may view.",
      from("lib/features/folders/location.ts", ["breadcrumbsTo"]),
    ),
    step(
      "Guard the server action and the route handler",
      "One endpoint renames, moves and locks.",
      from("app/o/[org]/folders/actions.ts", ["updateFolder"]),
      file("app/api/orgs/[org]/folders/[id]/route.ts", "folders.update"),
    ),
    step(
      "Move with an ordinary update",
      "`changeItem` picks the action for each changed field, so setting `parentId` is checked as `move`. No share is copied.",
      from("lib/features/shares/change-item.ts", ["ACTION_FOR"], "parentId:"),
      from("lib/features/folders/index.ts", ["folders"], "changeItem(context", "context.db.folder.update("),
    ),
    step(
      "Let the kit keep the paths",
      "The scoped client updates the closure table in the same transaction. It refuses a cycle or a 65th level with a 409.",
      from("lib/authz-prisma/hierarchy.ts", ["placeInHierarchy"]),
    ),
  ],
  mistake: {
    text: "Copying a folder's shares to its contents, which then keep them after a move. Another is following parents to a fixed depth, past which a lock no longer applies.",
    code: `// A lock three levels up is missed, so the write is allowed.
const locked = folder.locked || folder.parent?.locked || folder.parent?.parent?.locked;`,
  },
  whenNot:
    "If there is only one level, such as projects and their tasks, [refer to the parent's policy](related-records).",
  aspNet: "Nothing is built in. A handler walks up the folders, or asks a service such as OpenFGA.",
};
