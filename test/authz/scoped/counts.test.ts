import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { allow, anyone, createAuthz, deny } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import { ann, as, authz, byId, openPolicy, prisma, reset } from "./world";

beforeEach(reset);

const COMMENTS = { _count: { select: { comments: true } } };
const withoutSpam = () => [openPolicy("Post"), openPolicy("Comment", (one) => [deny("view", "x", one.spam.is(true))])];

function recording(policies = withoutSpam()) {
  const calls = [];
  return { calls, db: createScope({ prisma: watched(prisma, (call) => calls.push(call)), policies })(ann) };
}

const numbers = (count, from) => Array.from({ length: count }, (_, at) => from + at);

describe("_count asks about", () => {
  test("the rows of the page alone, in one more statement", async () => {
    const { db, calls } = recording();
    const rows = await db.post.findMany({ select: { title: true, ...COMMENTS }, orderBy: byId, take: 3 });
    expect(rows).toStrictEqual([
      { title: "Ann's post", _count: { comments: 1 } },
      { title: "Ann's draft", _count: { comments: 0 } },
      { title: "Bob's post", _count: { comments: 0 } },
    ]);
    expect(calls.map(({ method }) => method)).toEqual(["findMany", "groupBy"]);
    expect(calls[0].args.select).toEqual({ title: true, id: true });
    expect(calls[1].args.where).toEqual({ postId: { in: [1, 2, 3] }, spam: false });
  });

  test("nothing, if there is no row, or none of the list may be viewed", async () => {
    const none = recording();
    expect(await none.db.post.findMany({ where: { id: 99 }, include: COMMENTS })).toEqual([]);
    const closed = recording([openPolicy("Post"), authz.policy("Comment", () => [])]);
    expect(await closed.db.post.findFirst({ select: COMMENTS })).toStrictEqual({ _count: { comments: 0 } });
    expect([none.calls.length, closed.calls.length]).toEqual([1, 1]);
  });

  test.each([
    ["hundreds of rows in batches", 450, 3],
    ["thousands of rows in one pass", 1500, 1],
  ])("%s", async (_, count, statements) => {
    const ids = numbers(count, 100);
    await prisma.post.createMany({ data: ids.map((id) => ({ id, title: "", authorId: "ann" })) });
    const comments = ids.flatMap((postId) => numbers(postId % 3, postId * 10).map((id) => ({ id, postId })));
    await prisma.comment.createMany({ data: [...comments, { id: 99, postId: 100, spam: true }] });

    const { db, calls } = recording();
    const rows = await db.post.findMany({ where: { id: { gte: 100 } }, select: COMMENTS, orderBy: byId });
    expect(rows.map(({ _count }) => _count.comments)).toEqual(ids.map((id) => id % 3));
    expect(calls.filter(({ method }) => method === "groupBy")).toHaveLength(statements);
  });
});

test("a parent that is hidden between the two statements has nothing counted", async () => {
  const posts = authz.policy("Post", (post) => [allow("view", "x", post.published.is(true))]);
  const comments = authz.policy("Comment", (one) => [allow("view", "x", one.post.allows(posts, "view"))]);
  const hide = ({ method }) => method === "groupBy" && prisma.post.updateMany({ data: { published: false } });
  const countWith = (client) =>
    createScope({ prisma: client, policies: [posts, comments] })(ann).post.findUnique({
      where: { id: 1 },
      select: COMMENTS,
    });
  expect(await countWith(prisma)).toEqual({ _count: { comments: 2 } });
  expect(await countWith(watched(prisma, hide))).toEqual({ _count: { comments: 0 } });
});

test("it follows a compound key, a BigInt, and a list within a list", async () => {
  const db = as(ann, ...["Org", "Project", "Task", "Run", "Job"].map((model) => openPolicy(model)));
  const projects = { select: { code: true, _count: true }, orderBy: { code: "asc" } };
  const tasksOf = (counts) => Object.entries(counts).map(([code, tasks]) => ({ code, _count: { tasks } }));
  expect(await db.org.findMany({ select: { projects, _count: true }, orderBy: byId })).toStrictEqual([
    { projects: tasksOf({ a: 1, b: 1 }), _count: { projects: 2 } },
    { projects: tasksOf({ a: 1, z: 0 }), _count: { projects: 2 } },
  ]);

  const id = 2n ** 40n;
  await prisma.run.createMany({ data: [{ id }, { id: id + 1n }] });
  await prisma.job.createMany({ data: [{ runId: id + 1n }] });
  const runs = await db.run.findMany({ select: { _count: true }, orderBy: byId });
  expect(runs).toStrictEqual([{ _count: { jobs: 0 } }, { _count: { jobs: 1 } }]);
});

test("an update and a delete return it too", async () => {
  const { db } = recording();
  const query = { where: { id: 1 }, select: COMMENTS };
  expect(await db.post.update({ ...query, data: { title: "New" } })).toStrictEqual({ _count: { comments: 1 } });
  expect(await db.post.delete({ where: { id: 4 }, select: COMMENTS })).toStrictEqual({ _count: { comments: 1 } });
});

test("a filter of hundreds of values is left to Prisma, as it may not fit beside the keys", async () => {
  const { db, calls } = recording();
  const select = { _count: { select: { comments: { where: { id: { in: numbers(900, 1) } } } } } };
  expect(await db.post.findUnique({ where: { id: 1 }, select })).toEqual({ _count: { comments: 1 } });
  expect(calls).toHaveLength(1);
});

test("a foreign key that the database compares without case is counted in either spelling", async () => {
  const isPostgres = Boolean(process.env.KEYWARD_TEST_POSTGRES);
  const collation = "CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false)";
  const tables = (statements) => [
    ...(isPostgres ? [collation] : []),
    ...statements.map((sql) => sql.replace(/"(code|shelfCode)" TEXT/, "$& COLLATE nocase")),
  ];
  const other = await (await import("../database")).openDatabase("scoped/schema.prisma", { tables });
  onTestFinished(other.close);
  await other.prisma.shelf.createMany({ data: ["a", "b", "c"].map((code, id) => ({ id, code })) });
  await other.prisma.book.createMany({ data: ["A", "A", "a", "B"].map((shelfCode, id) => ({ id, shelfCode })) });

  const { policy } = createAuthz().withSchema(other.schema);
  const policies = ["Shelf", "Book"].map((model) => policy(model, () => [allow("view", "x", anyone)]));
  const db = createScope({ prisma: other.prisma, policies })(ann);
  const shelves = await db.shelf.findMany({ select: { _count: true }, orderBy: byId });
  expect(shelves.map(({ _count }) => _count.books)).toEqual([3, 1, 0]);
});
