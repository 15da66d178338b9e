// docs/policies.md: the first block
import { allow, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";

const authz = createAuthz<Caller | null>().withSchema(schema);
const me = { id: attribute("you", (caller: Caller | null) => caller?.id) };
const isAdmin = fact("you are an admin", (caller: Caller | null) => caller?.role === "admin");

const postPolicy = authz.policy("Post", (post) => [
  allow("view", "published", post.published.is(true)),
  allow(["view", "create", "update", "delete"], "author", post.authorId.is(me.id)),
  allow(["view", "delete"], "admin", isAdmin),
  deny("update", "locked", post.locked.is(true)).because("A locked post can't be edited."),
]);

const commentPolicy = authz.policy("Comment", (comment) => [
  allow("view", "reader of the post", comment.post.allows(postPolicy, "view")),
]);

// A new post can only point at an author whom the caller may view.
const userPolicy = authz.policy("User", (user) => [allow("view", "yourself", user.id.is(me.id))]);

export const policies = [postPolicy, commentPolicy, userPolicy] as const;

interface Caller {
  readonly id: string;
  readonly role: string;
}
