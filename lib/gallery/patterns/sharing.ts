import { documentId } from "@/lib/demo/documents";
import { documentPolicy } from "@/lib/features/documents/policy";
import { type Pattern, step } from "../pattern";
import { changeIn, file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

const patch = "examples/recipes/sharing.patch";

export const sharing: Pattern = {
  id: "sharing",
  title: "Share a document with people or teams (ReBAC)",
  problem:
    "Roles can't say that these three people may edit this one document. As in Google Drive, its owner shares it with a person, a team or everyone, as a viewer, an editor or a manager.",
  keywords: [
    "relationship-based access control",
    "sharing",
    "collaborators",
    "invite",
    "colleague",
    "coworker",
    "draft",
    "review",
    "user",
    "post",
    "ACL",
    "Zanzibar",
    "OpenFGA",
  ],
  rule: [says(documentPolicy, "view"), says(documentPolicy, "update"), says(documentPolicy, "share")],
  allowed: opens(
    "editor",
    `documents/${documentId.prices}/edit`,
    "Mei has made Elena an editor of her price list.",
    "Edit document",
  ),
  refused: answers(
    403,
    "viewer",
    `documents/${documentId.prices}/edit`,
    "She has made Victor a viewer, so he can't edit it.",
    "you aren't an editor of it",
  ),
  inYourApp:
    "A table holds the shares, and `share` is an action that only the owner has. To share with a team, see [nested teams](nested-teams).",
  steps: [
    step(
      "Say what a share gives",
      "A share is a row that names a person, a team or everyone, with a level. It counts if it is for the caller, hasn't expired, and is at least the level that is needed.",
      from("lib/access/levels.ts", ["LEVELS", "atLeast", "isForMe", "gives"]),
    ),
    step(
      "Give each action a level",
      "`onDocument` asks that of the document and of [the folders above it](folder-inheritance). An editor's rule covers only the title and the body.",
      from("lib/features/documents/policy.ts", ["documentPolicy"], 'allow("view"', 'allow("update"', 'allow(["share"'),
    ),
    step(
      "Protect the shares themselves",
      "Only a manager creates, changes or deletes one.",
      from("lib/features/shares/policy.ts", ["shareRules", "documentSharePolicy"]),
    ),
    step(
      "Guard the page",
      "A viewer gets a 403 here. Someone with no share gets a 404.",
      from("app/o/[org]/documents/[id]/edit/page.tsx", ["default"], "documentRecords.require("),
    ),
    step(
      "Guard the server actions and the route handler",
      "Sharing has endpoints of its own, below the document's address.",
      from("app/o/[org]/documents/sharing/actions.ts", [
        "SHARED",
        "shareDocument",
        "changeDocumentShare",
        "revokeDocumentShare",
      ]),
      file("app/api/orgs/[org]/documents/[id]/shares/route.ts"),
    ),
    step(
      "Store the share",
      "The person or team must belong to this organization. `decidesAccess.actions` says that a share gives access, so it is [logged](audit-log) with its before and after, and may need [step-up](step-up).",
      from(
        "lib/features/shares/index.ts",
        ["sharesOf"],
        "actions: {",
        "checkMembers(caller",
        "db.team.count(",
        "db.share.create(",
      ),
    ),
  ],
  inBlog: {
    intro:
      "This patch lets an author in the example blog share a post with another person. A viewer can read it as a draft, and an editor can also change its text.",
    patch,
    checks: [
      "Sign in as `bob`. He can read Alice's draft at `/posts/soup`, but can't edit or share it.",
      "As `alice`, open that post, choose “Share” and make `bob` an editor. He can now edit it, but can't publish it.",
    ],
    steps: [
      step(
        "Add a table of shares",
        "It has one row for each post and person.",
        changeIn(patch, "prisma/schema.prisma"),
      ),
      step("Seed a share", "Bob starts as a viewer of Alice's draft.", changeIn(patch, "prisma/seed.ts")),
      step(
        "Add the rules",
        "`share` is a new action that only the author has, so an editor can't pass the post on. A share must name a user whom the caller may view, so with [tenants](tenant-isolation) it can't cross them. Only the author sees and ends a share. To let admins do that too, add `share` to their rule.",
        changeIn(patch, "lib/policies.ts"),
      ),
      step(
        "Update the post's page",
        "Publishing shares a post with everyone, so only the author gets that choice. It becomes a pair of radio buttons, because an unticked checkbox sends nothing, which now means no change. Shared posts appear in the list with no change to its query.",
        changeIn(patch, "app/posts/[id]/page.tsx"),
      ),
      step(
        "Add the sharing page",
        "`authorize` throws unless the caller may share this post.",
        changeIn(patch, "app/posts/[id]/sharing/page.tsx"),
      ),
      step(
        "Add the server actions",
        "They have no checks of their own, because `db` applies the share's policy. `updatePost` must stop setting `published` when it isn't sent, or every editor's save would be refused.",
        changeIn(patch, "app/posts/[id]/sharing/actions.ts"),
        changeIn(patch, "app/posts/actions.ts"),
      ),
      step(
        "Add the route handlers",
        "`PUT` shares the post or changes the level, and `DELETE` ends the share.",
        changeIn(patch, "app/api/posts/[id]/shares/[userId]/route.ts"),
      ),
    ],
    afterwards:
      "Run `npx prisma migrate dev` and `npx prisma generate`. The sharing page lists every user whom the caller may view, so narrow your `User` policy if people shouldn't see each other's names. A share lasts after publishing, so an editor can change the live post. To prevent that, add `post.published.is(false)` to the editor's condition. Comments still need a published post, so widen the comment's rule for `create` if you want feedback on drafts.",
  },
  mistake: {
    text: "Letting anyone who can edit a document also share it or change its `ownerId`. An editor can then make themselves its manager.",
    code: `// With no \`.on(…)\`, this covers every column.
allow(["update", "share"], "editor", onDocument(document, "editor"));`,
  },
  whenNot:
    "If access always follows from [a role](permissions) or from [who wrote the record](owner-only), use that. Shares are harder to review.",
  aspNet:
    "Write a resource handler that reads a table of shares, with an `OperationAuthorizationRequirement` for each level.",
};
