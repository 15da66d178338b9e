import { expect, test } from "vitest";
import { allow, deny, not } from "@/lib/authz";
import { Prisma, admin, ann, as, authz, bob, byId, ids, me, openPolicy, refusal } from "./world";

test("a sort by a field that is readable on every row", async () => {
  expect(ids(await as(ann).user.findMany({ orderBy: { name: "desc", salary: Prisma.skip } }))).toEqual(["bob", "ann"]);
  expect(ids(await as(admin).user.findMany({ orderBy: { salary: "desc" } }))).toEqual(["eve", "bob", "ann"]);
});

test("a sort by a guarded field, for someone who views only the rows on which it is readable", async () => {
  const posts = authz.policy("Post", (post) => [
    allow("view", "author", post.authorId.is(me)),
    deny("view", "x", not(post.authorId.is(me))).on("likes"),
  ]);
  expect(ids(await as(ann, posts).post.findMany({ orderBy: { likes: "desc" } }))).toEqual([2, 1]);
});

test("a sort by a hidden field is a 403 that names it", async () => {
  expect(await refusal(() => as(ann).user.findMany({ orderBy: { salary: "asc" } }))).toEqual({
    status: 403,
    message: "You may not sort by salary, because you may not see it on every user.",
    rule: "user.view",
    fields: ["salary"],
  });
});

test.each([
  ["a later field", "user", { orderBy: [byId, { salary: { sort: "asc", nulls: "last" } }] }, "salary"],
  ["distinct", "user", { distinct: ["email"] }, "email"],
  ["distinct, given alone", "user", { distinct: "email" }, "email"],
  ["a record that may be hidden", "post", { orderBy: { author: { name: "asc" } } }, "author"],
  ["an optional record that may be hidden", "post", { orderBy: { reviewer: { name: "asc" } } }, "reviewer"],
  ["the length of a list with hidden rows", "post", { orderBy: { comments: { _count: "asc" } } }, "comments"],
  ["a relation, in a list", "user", { include: { posts: { orderBy: { comments: { _count: "asc" } } } } }, "comments"],
  ["a relation of a relation", "comment", { orderBy: { post: { author: { name: "asc" } } } }, "author"],
])("a sort by %s is refused to a reader, and not to the admin", async (_, model, query, field) => {
  await expect(as(ann)[model].findMany(query)).rejects.toMatchObject({ status: 403, details: { fields: [field] } });
  expect(await as(admin)[model].findMany(query)).not.toEqual([]);
});

test("a sort by an omitted column is refused to everyone", async () => {
  await expect(as(admin).user.findMany({ orderBy: { passwordHash: "asc" } })).rejects.toMatchObject({ status: 403 });
});

test("a sort by a record that the row's own rules require the caller to view", async () => {
  expect(ids(await as(bob).comment.findMany({ orderBy: { post: { likes: "desc" } } }))).toEqual([4, 1]);
});

test("a sort by the length of a list is refused even if the rules require some of it to be in view", async () => {
  const comments = authz.policy("Comment", (comment) => [allow("view", "x", comment.spam.is(false))]);
  const posts = authz.policy("Post", (post) => [allow("view", "x", post.comments.someAllows(comments, "view"))]);
  const query = as(ann, posts, comments).post.findMany({ orderBy: { comments: { _count: "asc" } } });
  await expect(query).rejects.toMatchObject({ status: 403 });
});

test("a sort by a relation whose foreign key is hidden is refused", async () => {
  const posts = openPolicy("Post", (post) => [deny("view", "x", post.locked.is(true)).on("authorId")]);
  const query = as(admin, posts).post.findMany({ orderBy: { author: { name: "asc" } } });
  await expect(query).rejects.toMatchObject({ status: 403 });
});

test("distinct chooses among the rows in view", async () => {
  expect(ids(await as(bob).post.findMany({ distinct: ["published"], orderBy: byId }))).toEqual([1, 4]);
});
