import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import { ann, authz, me, openPolicy, postPolicy, prisma, reset, userPolicy } from "./world";

// What the client sends to Prisma. None of this changes an answer, but each extra query or condition costs time.

beforeEach(reset);

async function sent(query, policies = [postPolicy(), userPolicy()], caller = ann) {
  const calls = [];
  const db = createScope({ prisma: watched(prisma, (call) => calls.push(call)), policies })(caller);
  const error = await query(db).then(
    () => undefined,
    (thrown) => thrown,
  );
  return { methods: calls.map(({ method }) => method), args: calls.map(({ args }) => args), error };
}

const where = { id: 1 };
const data = { title: "New" };

describe("one statement is enough for", () => {
  test.each([
    ["findMany", (db) => db.post.findMany({ include: { author: true }, can: ["update"] })],
    ["update", (db) => db.post.update({ where, data })],
    ["updateMany", (db) => db.post.updateMany({ data })],
    ["deleteMany", (db) => db.post.deleteMany()],
  ])("%s, where the rules read only the row's own columns", async (method, query) => {
    expect(await sent(query)).toMatchObject({ methods: [method], error: undefined });
  });

  test("an update that the database rejects", async () => {
    const outcome = await sent((db) => db.post.update({ where, data: { slug: "two" } }));
    expect(outcome).toMatchObject({ methods: ["update"], error: { code: "P2002" } });
  });

  test("an update that no row could allow", async () => {
    const outcome = await sent((db) => db.post.update({ where, data }), [postPolicy()], null);
    expect(outcome).toMatchObject({ methods: ["findFirst"], error: { status: 403 } });
  });

  test("a create, whose row is not read again", async () => {
    const outcome = await sent((db) => db.team.create({ data: { id: 9 } }), [openPolicy("Team")]);
    expect(outcome).toMatchObject({ methods: ["create"], error: undefined });
  });

  test("a cursor that no row could match", async () => {
    const outcome = await sent((db) => db.post.findMany({ cursor: where }), [authz.policy("Post", () => [])]);
    expect(outcome).toMatchObject({ methods: ["findMany"], error: undefined });
  });
});

describe("a rule on a field that follows a relation", () => {
  const isMine = (post) => post.author.matches((author) => author.id.is(me));
  const posts = () => [openPolicy("Post", (post) => [deny("view", "x", not(isMine(post))).on("likes", "slug")])];

  test("is asked once for all its fields and rows", async () => {
    expect((await sent((db) => db.post.findMany(), posts())).methods).toEqual(["findMany", "findMany"]);
  });

  test("is not asked if they are not selected", async () => {
    const { args } = await sent((db) => db.post.findMany({ select: { title: true } }), posts());
    expect(args).toEqual([{ where: {}, select: { title: true } }]);
  });
});

test("can loads only the columns that its rules read", async () => {
  const { args } = await sent((db) => db.post.findMany({ select: { id: true }, can: ["update"] }));
  expect(args[0].select).toEqual({ id: true, authorId: true, locked: true });
});

describe("the _count of a list", () => {
  const policies = () => [
    openPolicy("Post"),
    openPolicy("Tag"),
    openPolicy("Comment", (one) => [deny("view", "x", one.spam.is(true))]),
  ];
  const counting = async (comments, select, client = prisma) => {
    const calls = [];
    const db = createScope({ prisma: watched(client, ({ args }) => calls.push(args)), policies: policies() })(ann);
    const { _count } = await db.post.findUnique({ where, select: { comments, _count: { select } } });
    return [_count, Object.keys(calls[0].select._count?.select ?? {}), "_count" in calls[0].select];
  };

  test("is its length, if it is loaded whole", async () => {
    expect(await counting(true, { comments: true })).toEqual([{ comments: 1 }, [], false]);
    const ordered = { select: { id: true }, orderBy: { id: "asc" } };
    expect(await counting(ordered, { comments: true, tags: true })).toEqual([{ comments: 1, tags: 0 }, ["tags"], true]);
  });

  test("is otherwise counted by the database", async () => {
    const counted = (comments) => [{ comments }, [], false];
    expect(await counting({ select: { id: true }, take: 0 }, { comments: true })).toEqual(counted(1));
    expect(await counting(true, { comments: { where: { id: 9 } } })).toEqual(counted(0));
  });

  test("stays in the query that an extension sees", async () => {
    expect(await counting(true, { comments: true }, prisma.$extends({}))).toEqual([
      { comments: 1 },
      ["comments"],
      true,
    ]);
  });
});

describe("the filter", () => {
  const own = () => authz.policy("Post", (post) => [allow("view", "x", post.authorId.is(me))]);
  const mine = { authorId: "ann" };
  const filterFor = async (given, posts) =>
    (await sent((db) => db.post.findMany({ where: given }), [posts])).args[0].where;

  test("is the caller's own, where every row is in view", async () => {
    const posts = authz.policy("Post", () => [allow("view", "x", anyone)]);
    expect(await filterFor({ OR: [where] }, posts)).toEqual(where);
  });

  test("is flat, where the policy and the caller filter on different columns", async () => {
    expect(await filterFor(where, own())).toEqual({ ...mine, ...where });
  });

  test("is as short as one written by hand", async () => {
    const posts = authz.policy("Post", (post) => [
      allow("view", "x", post.published.is(true)),
      allow("view", "y", post.authorId.is(me)),
      deny("view", "z", post.locked.is(true)),
    ]);
    expect(await filterFor(undefined, posts)).toEqual({ OR: [{ published: true }, mine], locked: false });
  });

  test("of an update is flat", async () => {
    const { args } = await sent((db) => db.post.update({ where, data }));
    expect(args[0].where).toEqual({ id: 1, authorId: "ann", locked: false });
  });

  test("does not repeat a policy's filter that the caller passed", async () => {
    const posts = own();
    const filter = posts.for(ann).where("view");
    expect(await filterFor(filter, posts)).toEqual(mine);
    expect(await filterFor({ AND: [filter, filter, where] }, posts)).toEqual({ AND: [mine, mine, where] });
  });
});
