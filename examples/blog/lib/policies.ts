import { all, allow, anyone, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";
import type { User } from "./generated/prisma/client";

export type Caller = Pick<User, "id" | "role">;

const authz = createAuthz<Caller | null>().withSchema(schema);
const me = { id: attribute("you", (caller: Caller | null) => caller?.id) };
export const isAdmin = fact("you are an admin", (caller: Caller | null) => caller?.role === "admin");

const postPolicy = authz.policy("Post", (post) => [
  allow("view", "published", post.published.is(true)),
  allow(["view", "create", "update", "delete"], "author", post.authorId.is(me.id)),
  // Moderating is reading and deleting, but not editing.
  allow(["view", "delete"], "admin", isAdmin),
]);

const commentPolicy = authz.policy("Comment", (comment) => [
  allow("view", "reader of the post", comment.post.allows(postPolicy, "view")),
  allow(
    "create",
    "commenter",
    all(
      comment.authorId.is(me.id),
      comment.post.matches((post) => post.published.is(true)),
    ),
  ),
  allow("delete", "author", comment.authorId.is(me.id)),
  allow("delete", "moderator of the post", comment.post.allows(postPolicy, "delete")),
]);

const userPolicy = authz.policy("User", { omit: ["passwordHash"] }, (user) => [
  allow("view", "anyone", anyone),
  allow("update", "admin", isAdmin).on("role"),
  deny("update", "own role", user.id.is(me.id)).because("You can't change your own role."),
]);

export const policies = [postPolicy, commentPolicy, userPolicy] as const;
