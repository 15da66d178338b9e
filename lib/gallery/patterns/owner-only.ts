import { postId } from "@/lib/demo/writing";
import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, step } from "../pattern";
import { changeIn, file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

const patch = "examples/recipes/owner-only.patch";

export const ownerOnly: Pattern = {
  id: "owner-only",
  title: "Only the author can edit their own post",
  problem:
    "Everyone may edit posts, but only the ones that they wrote. A role check can't decide that, because the answer depends on the record.",
  keywords: [
    "owner",
    "ownership",
    "creator",
    "comment",
    "delete",
    "resource-based",
    "object-level authorization",
    "IDOR",
    "BOLA",
    "ABAC",
  ],
  rule: [says(postPolicy, "update"), says(postPolicy, "view", "published", "author", "editor")],
  allowed: opens("member", `posts/${postId.memberPost}/edit`, "Mei wrote this post, so she can edit it.", "Save"),
  refused: answers(
    403,
    "member",
    `posts/${postId.styleGuide}/edit`,
    "Elena wrote this one, so Mei can't.",
    "you aren't its author",
  ),
  inYourApp:
    "Compare a column of the record with the caller's id. Set that column from `caller.id` when you create a record, and never from the form.",
  steps: [
    step(
      "Write the policy",
      "The author rule compares the post's `authorId` with the caller's id. The rule for `create` does the same, so nobody can post in someone else's name.",
      from("lib/features/posts/policy.ts", ["postPolicy"], '"author",'),
    ),
    step(
      "Guard the page",
      "`require` loads the post and asks the policy. It throws a 403 for someone else's post, and a 404 for a draft that the caller may not read.",
      file("app/o/[org]/posts/[id]/edit/page.tsx", "postRecords.require("),
    ),
    step(
      "Guard the server action",
      "The page's check doesn't protect the action, which anyone can post to with any id. So the action goes through the endpoint `posts.update`.",
      from("app/o/[org]/posts/actions.ts", ["updatePost"]),
    ),
    step(
      "Guard the route handler",
      "`PATCH` uses the same endpoint.",
      file("app/api/orgs/[org]/posts/[id]/route.ts", "posts.update"),
    ),
    step(
      "Declare the resource",
      "`resource` ties the policy to an address, and makes the endpoints for it. `decidesAccess: false` says that changing a post changes nobody's roles or shares.",
      from("lib/features/posts/index.ts", ["post"], "resource(postPolicy"),
    ),
    step(
      "Write through the scoped client",
      "The handler has no ownership check, because `db` applies the policy to the update itself. The schema `postChanges` has no `authorId`, so a request that sends one gets a 400.",
      from("lib/features/posts/index.ts", ["posts"], "db.post.update("),
    ),
  ],
  inBlog: {
    intro:
      "In the example blog, authors can already edit their posts. This patch lets people edit their own comments, which takes one new rule.",
    patch,
    checks: [
      "Sign in as `bob` and open “Baking bread”. His comment has an “Edit comment” link.",
      "As `alice`, or as the admin `carol`, there is no link, and `/comments/flour/edit` is a 403.",
    ],
    steps: [
      step(
        "Add the rule",
        '`Comment` already has an `authorId`, so the schema and the seed don\'t change. `.on("body")` limits the rule to that column.',
        changeIn(patch, "lib/policies.ts"),
      ),
      step(
        "Show the link to the author only",
        "`can` adds the policy's decision to each row, and `<Can>` renders its children if that is true.",
        changeIn(patch, "app/posts/[id]/page.tsx"),
      ),
      step(
        "Add the page",
        "`authorize` returns the comment if the caller may update it, and otherwise throws.",
        changeIn(patch, "app/comments/[id]/edit/page.tsx"),
      ),
      step(
        "Add the server action",
        "It has no ownership check, because `db` applies the policy. A refusal changes nothing, and the blog's `<Form>` shows its reason.",
        changeIn(patch, "app/comments/[id]/edit/actions.ts"),
      ),
      step(
        "Add the route handler",
        "The same rule gives a 403 or a 404 here.",
        changeIn(patch, "app/api/comments/[id]/route.ts"),
      ),
    ],
    afterwards:
      "Your model needs a column for its owner. Set it from `caller.id` when you create a record, never from the form, and check it in the rule for `create` too. If you add the column, run `npx prisma migrate dev` and `npx prisma generate`.",
  },
  mistake: {
    text: "Checking on the edit page but not in its server action. Anyone can post to the action with another post's id, which is an insecure direct object reference (IDOR).",
    code: `"use server";

export async function updatePost(id: string, title: string) {
  await requireSignIn(); // But whose post is it?
  await prisma.post.update({ where: { id }, data: { title } });
}`,
  },
  whenNot:
    "If records belong to a team, nobody could edit them after their author leaves. Use [sharing](sharing), or add [a role that may edit any](edit-scopes).",
  aspNet: "Use resource-based authorization: `AuthorizeAsync(User, post, Operations.Update)`.",
};
