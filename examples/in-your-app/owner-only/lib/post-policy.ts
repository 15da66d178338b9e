import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const postPolicy = authz.policy("Post", (post) => [
  allow("view", "published", post.published.is(true)),
  // With "create" here, nobody can post in another's name.
  allow(["view", "create", "update", "delete"], "author", post.authorId.is(me)),
]);
