// docs/scoped-client.md: every block
import { allow, anyone, attribute, createAuthz, deny } from "./authz";
import { createScope } from "./authz-prisma";
import { schema } from "./generated/authz/schema";
import { prisma } from "./prisma";

type Caller = { id: string } | null;
const me = attribute("you", (caller: Caller) => caller?.id);
const authz = createAuthz<Caller>().withSchema(schema);

const posts = authz.policy("Post", { actions: ["view", "create", "update", "delete", "publish"] }, (post) => [
  allow("view", "published", post.published.is(true)),
  allow(["view", "create", "update", "delete", "publish"], "author", post.authorId.is(me)),
  deny("publish", "already published", post.published.is(true)).asConflict().beforeOnly(),
  deny(["create", "update"], "only by publishing", anyone).on("published"),
]);
const comments = authz.policy("Comment", (comment) => [allow("view", "reader", comment.post.allows(posts, "view"))]);
// A new post can only point at an author whom the caller may view.
const users = authz.policy("User", (user) => [allow("view", "yourself", user.id.is(me))]);

export const policies = [posts, comments, users];
export const scope = createScope({ prisma, policies });

type Db = ReturnType<typeof scope>;

export async function publish(db: Db, id: string) {
  await db.post.update({ where: { id }, data: { published: true }, action: "publish" });
}

export async function checkWithoutWriting(db: Db, id: string) {
  const rows = await db.post.findMany({ can: ["update", "delete"] }); // rows[0].can.update is a boolean
  const post = await db.post.authorize("update", { id }, { fields: ["title"] }); // the row, or a 404, 403 or 409
  const why = await db.post.explain({ id }); // why.publish.allowed, .rule and .reason
  return { rows, post, why };
}

export async function renameAndPublish(db: Db, id: string, title: string) {
  await db.$transaction(async (tx) => {
    await tx.post.update({ where: { id }, data: { title } });
    await tx.post.update({ where: { id }, data: { published: true }, action: "publish" });
  });
}

export function loggingScope() {
  const scope = createScope({
    prisma,
    policies,
    aroundWrite: async ({ caller, model, action }, run) => {
      const result = await run(caller);
      console.info(caller?.id, action, model);
      return result;
    },
  });
  return scope;
}

export function moderate(db: Db, isRude: (title: string) => boolean) {
  const moderated = authz.policy("Post", { computed: ["rude"] }, (post) => [
    allow(["view", "update"], "author", post.authorId.is(me)),
    deny("update", "rude title", post.rude.is(true)),
  ]);
  const strict = db.$using(moderated, async (rows) => rows.map(({ title }) => ({ rude: isRude(title) })));
  return strict;
}
