import { beforeEach, expect, test } from "vitest";
import { allow, anyone, deny } from "@/lib/authz";
import { admin, ann, as, authz, eve, idsWhere, me, openPolicy, prisma, refusal, reset } from "./world";

beforeEach(reset);

test.each([{ title: "New" }, { title: "New", published: true }])("%j touches only permitted rows", async (data) => {
  expect(await as(null).post.updateMany({ data })).toEqual({ count: 0 });
  expect(await as(eve).post.updateMany({ data })).toEqual({ count: 0 });
  expect(await as(ann).post.updateMany({ where: { id: { gt: 1 } }, data })).toEqual({ count: 1 });
  expect(await idsWhere(prisma.post, { title: "New" })).toEqual([2]);
});

test("it skips rows that the caller may update but not view", async () => {
  const posts = authz.policy("Post", (post) => [allow("update", "x", anyone), allow("view", "y", post.id.is(1))]);
  expect(await as(ann, posts).post.updateMany({ data: { title: "New" } })).toEqual({ count: 1 });
});

test("it skips rows on which a field is denied", async () => {
  const posts = openPolicy("Post", (post) => [deny("update", "x", post.published.is(true)).on("title")]);
  expect(await as(ann, posts).post.updateMany({ data: { title: "New" } })).toEqual({ count: 2 });
  expect(await idsWhere(prisma.post, { title: "New" })).toEqual([2, 4]);
});

test("its count tells nothing of hidden rows", async () => {
  const where = { comments: { some: { spam: true } } };
  expect(await as(ann).post.updateMany({ where, data: { title: "New" } })).toEqual({ count: 0 });
});

test("it changes nothing if one row would not be permitted afterwards", async () => {
  const db = as(
    ann,
    openPolicy("Post", (post) => [deny("update", "too many", post.likes.gt(8))]),
  );
  expect(await refusal(() => db.post.updateMany({ data: { likes: { increment: 1 } } }))).toMatchObject({
    rule: "too many",
  });
});

test("a foreign key is checked unless it is unchanged on every row", async () => {
  const data = { reviewerId: "eve" };
  expect(await refusal(() => as(ann).post.updateMany({ data }))).toMatchObject({ status: 400 });
  expect(await as(ann).post.updateMany({ where: { id: 2 }, data })).toEqual({ count: 1 });
});

test("each row is checked by the record that it will point at", async () => {
  await prisma.project.create({ data: { orgId: "zeta", code: "b" } });
  const tasks = openPolicy("Task", (task) => [
    deny(
      "update",
      "closed",
      task.project.matches((one) => one.open.is(false)),
    ),
  ]);
  const move = (id) =>
    as(ann, tasks, openPolicy("Project")).task.updateMany({ where: { id }, data: { projectCode: "b" } });
  expect(await refusal(() => move({ in: [1, 3] }))).toMatchObject({ rule: "closed" });
  expect(await move(3)).toEqual({ count: 1 });
});

test("a named action's rules apply", async () => {
  const query = { data: { published: true }, action: "publish" };
  expect(await as(ann).post.updateMany(query)).toEqual({ count: 0 });
  expect(await as(admin).post.updateMany(query)).toEqual({ count: 2 });
});

test("more rows than fit in one query", async () => {
  const data = Array.from({ length: 1100 }, (_, index) => ({ id: 10 + index, postId: 1 }));
  await prisma.comment.createMany({ data });
  expect(await as(ann).comment.updateMany({ data: { spam: false } })).toEqual({ count: 1101 });
});

test("one row's new parent does not answer for the next row's", async () => {
  await prisma.project.createMany({
    data: [
      { orgId: "acme", code: "c" },
      { orgId: "zeta", code: "c", open: false },
    ],
  });
  const tasks = openPolicy("Task", (task) => [
    deny(
      "update",
      "closed",
      task.project.matches((project) => project.open.is(false)),
    ),
  ]);
  const query = () => as(ann, tasks, openPolicy("Project")).task.updateMany({ data: { projectCode: "c" } });
  expect(await refusal(query)).toMatchObject({ status: 403, rule: "closed" });
});

test.each([200, 250])("each of %i rows with a compound key is changed once", async (length) => {
  await prisma.project.createMany({
    data: Array.from({ length }, (_, at) => ({ orgId: "acme", code: `p${at}` })),
  });
  const projects = openPolicy("Project", (project) => [deny("update", "closed", project.open.is(false))]);
  const query = { where: { code: { startsWith: "p" } }, data: { open: true } };
  expect(await as(ann, projects).project.updateMany(query)).toEqual({ count: length });
});

test("a row must meet both the rules for the record and those for the field", async () => {
  const posts = authz.policy("Post", (post) => [
    allow("view", "anyone", anyone),
    allow("update", "author", post.authorId.is(me)),
    deny("update", "public title", post.published.is(true)).on("title"),
  ]);
  expect(await as(ann, posts).post.updateMany({ data: { title: "New" } })).toEqual({ count: 1 });
  expect(await idsWhere(prisma.post, { title: "New" })).toEqual([2]);
});
