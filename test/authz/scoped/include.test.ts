import { describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { admin, ann, as, authz, bob, byId, eve, ids, me, openPolicy, postPolicy, prisma } from "./world";

const id = { select: { id: true } };
const inOrder = { ...id, orderBy: byId };
const one = (table, key, select) => table.findUnique({ where: { id: key }, select });

describe("each relation is filtered by its own model's policy", () => {
  test("a list", async () => {
    const query = { where: { id: "bob" }, include: { posts: { orderBy: byId } } };
    expect(ids((await as(ann).user.findUnique(query)).posts)).toEqual([3]);
    expect(ids((await as(bob).user.findUnique(query)).posts)).toEqual([3, 4]);
  });

  test("a list with a filter, an order and a page of its own", async () => {
    const posts = async (caller, query) => ids((await one(as(caller).user, "bob", { posts: query })).posts);
    expect(await posts(ann, { where: { published: false } })).toEqual([]);
    expect(await posts(bob, { where: { published: false } })).toEqual([4]);
    expect(await posts(ann, { orderBy: { likes: "desc" }, take: 1 })).toEqual([3]);
    expect(await posts(bob, { orderBy: { likes: "desc" }, take: 1 })).toEqual([4]);
    expect(await posts(bob, { orderBy: byId, skip: 1 })).toEqual([4]);
    expect(await posts(bob, { orderBy: byId, distinct: ["locked"] })).toEqual([3]);
  });

  test("a required record is null when it is hidden", async () => {
    expect(await as(ann).post.findMany({ where: { published: true }, select: { author: id }, orderBy: byId })).toEqual([
      { author: { id: "ann" } },
      { author: { id: "bob" } },
      { author: null },
    ]);
    expect(await one(as(eve).post, 5, { author: id })).toEqual({ author: { id: "eve" } });
  });

  test("a required record that is decided by a column that was not selected", async () => {
    const select = { post: { select: { title: true } } };
    const db = as(ann, openPolicy("Comment"));
    expect(await one(db.comment, 1, select)).toEqual({ post: { title: "Ann's post" } });
    expect(await one(db.comment, 4, select)).toEqual({ post: null });
  });

  test("an optional record, from either side", async () => {
    expect(await one(as(ann).post, 1, { reviewer: id })).toEqual({ reviewer: { id: "bob" } });
    expect(await one(as(ann).post, 2, { reviewer: id })).toEqual({ reviewer: null });
    expect(await one(as(ann).post, 1, { reviewer: { where: { name: "Ann" } } })).toEqual({ reviewer: null });
    expect(await one(as(bob).user, "bob", { profile: id })).toEqual({ profile: { id: 2 } });
    expect(await one(as(ann).user, "bob", { profile: id })).toEqual({ profile: null });
  });

  test("an implicit many-to-many relation", async () => {
    await prisma.tag.create({ data: { id: "news", posts: { connect: [{ id: 1 }, { id: 2 }] } } });
    expect(await one(as(ann).tag, "news", { posts: inOrder })).toEqual({ posts: [{ id: 1 }, { id: 2 }] });
    expect(await one(as(bob).tag, "news", { posts: inOrder })).toEqual({ posts: [{ id: 1 }] });
    await prisma.tag.deleteMany();
  });

  test("at any depth", async () => {
    const select = { author: { select: { posts: { orderBy: byId, select: { comments: inOrder, reviewer: true } } } } };
    expect(await one(as(ann).post, 1, select)).toStrictEqual({
      author: {
        posts: [
          { comments: [{ id: 1 }], reviewer: { id: "bob", name: "Bob" } },
          { comments: [], reviewer: null },
        ],
      },
    });
  });

  test("a relation that is set to false or undefined is not loaded", async () => {
    expect(await one(as(ann).post, 1, { id: true, author: false, reviewer: undefined })).toStrictEqual({ id: 1 });
  });

  test("a rule about another relation is not answered by the parent", async () => {
    const posts = authz.policy("Post", (post) => [
      allow(
        "view",
        "reviewed by Bob",
        post.reviewer.matches((user) => user.id.is("bob")),
      ),
    ]);
    const users = authz.policy("User", (user) => [allow("view", "Bob", user.id.is("bob"))]);
    expect(await one(as(ann, posts, users).user, "bob", { posts: id, reviews: id })).toEqual({
      posts: [],
      reviews: [{ id: 1 }],
    });
  });

  test("a deny about the parent holds", async () => {
    const comments = openPolicy("Comment", (comment) => [deny("view", "x", comment.post.allows(postPolicy(), "view"))]);
    expect(await one(as(ann, comments).post, 1, { comments: id })).toEqual({ comments: [] });
  });
});

describe("_count", () => {
  test("counts only rows in view", async () => {
    const select = { _count: { select: { comments: true, tags: false } } };
    expect(await one(as(ann).post, 1, select)).toEqual({ _count: { comments: 1 } });
    expect(await one(as(admin).post, 1, select)).toEqual({ _count: { comments: 2 } });
  });

  test("of every list", async () => {
    expect(await one(as(ann).user, "ann", { _count: true })).toEqual({ _count: { posts: 2, reviews: 0 } });
    expect(await one(as(bob).user, "ann", { _count: true })).toEqual({ _count: { posts: 1, reviews: 1 } });
  });

  test("with a filter", async () => {
    const select = { _count: { select: { posts: { where: { published: false } } } } };
    expect(await one(as(ann).user, "ann", select)).toEqual({ _count: { posts: 1 } });
    expect(await one(as(bob).user, "ann", select)).toEqual({ _count: { posts: 0 } });
  });
});

describe("a relation is hidden wherever its join columns are", () => {
  const anonymous = () =>
    openPolicy("Post", (post) => [deny("view", "anonymous", not(post.authorId.is(me))).on("authorId", "reviewerId")]);

  test("from the side of the foreign key", async () => {
    const select = { author: id, reviewer: id };
    expect(await one(as(ann, anonymous()).post, 1, select)).toStrictEqual({
      author: { id: "ann" },
      reviewer: { id: "bob" },
    });
    expect(await one(as(bob, anonymous()).post, 1, select)).toStrictEqual({ author: null, reviewer: null });
  });

  test("from the other side", async () => {
    const select = { posts: inOrder, _count: { select: { posts: true } } };
    expect(await one(as(bob, anonymous()).user, "ann", select)).toEqual({ posts: [], _count: { posts: 0 } });
    expect(await one(as(ann, anonymous()).user, "ann", select)).toEqual({
      posts: [{ id: 1 }, { id: 2 }],
      _count: { posts: 2 },
    });
  });

  test("when the column that is referred to is hidden", async () => {
    await prisma.shelf.createMany({
      data: [
        { id: 1, code: "a" },
        { id: 2, code: "b" },
      ],
    });
    await prisma.book.createMany({
      data: [
        { id: 1, shelfCode: "a" },
        { id: 2, shelfCode: "b" },
      ],
    });
    const shelves = openPolicy("Shelf", (shelf) => [deny("view", "secret", shelf.id.is(2)).on("code")]);
    const db = as(ann, shelves, openPolicy("Book"));
    expect(await db.shelf.findMany({ select: { books: id }, orderBy: byId })).toEqual([
      { books: [{ id: 1 }] },
      { books: [] },
    ]);
    expect(await db.shelf.findMany({ select: { _count: true }, orderBy: byId })).toEqual([
      { _count: { books: 1 } },
      { _count: { books: 0 } },
    ]);
    expect(await db.book.findMany({ select: { shelf: id }, orderBy: byId })).toEqual([
      { shelf: { id: 1 } },
      { shelf: null },
    ]);
    const counted = await db.book.findMany({ select: { shelf: { select: { _count: true } } }, where: { id: 1 } });
    expect(counted).toEqual([{ shelf: { _count: { books: 1 } } }]);
  });
});

describe("a fluent relation", () => {
  test("is filtered too", async () => {
    expect(
      ids(
        await as(ann)
          .user.findUnique({ where: { id: "bob" } })
          .posts(),
      ),
    ).toEqual([3]);
    expect(
      await as(ann)
        .post.findUniqueOrThrow({ where: { id: 5 } })
        .author(),
    ).toBeNull();
    expect(
      await as(ann)
        .post.findFirstOrThrow({ where: { id: 3 } })
        .author(),
    ).toStrictEqual({ id: "bob", name: "Bob" });
  });

  test("is null from a hidden record", async () => {
    expect(
      await as(ann)
        .post.findUnique({ where: { id: 4 } })
        .author()
        .posts(),
    ).toBeNull();
  });

  test("can be chained, and takes arguments", async () => {
    const post = as(bob).post.findFirst({ where: { id: 3 }, include: { tags: true }, omit: { title: true } });
    expect(await post.author().posts(inOrder)).toEqual([{ id: 3 }, { id: 4 }]);
  });

  test("may have any name", async () => {
    await prisma.run.create({ data: { id: 1, jobs: { create: {} } } });
    const runs = authz.policy("Run", () => [allow("view", "anyone", anyone)]);
    const db = as(ann, runs, openPolicy("Job"));
    expect(await db.job.findFirst()).toMatchObject({ runId: 1n });
    expect(await db.job.findFirst().run(id)).toEqual({ id: 1n });
  });
});

describe("a check is never answered from what was filtered for display", () => {
  test("a list", async () => {
    const posts = openPolicy("Post", (post) => [deny("delete", "has comments", post.comments.isNotEmpty())]);
    const post = await as(ann, posts).post.findUnique({
      where: { id: 3 },
      include: { comments: true },
      can: ["delete"],
    });
    expect(post).toMatchObject({ comments: [], can: { delete: false } });
    expect(() => posts.for(ann).can("delete", post)).toThrow(/all of "comments", which was filtered for display/);
  });

  test("a record", async () => {
    const posts = openPolicy("Post", (post) => [
      deny(
        "delete",
        "x",
        post.reviewer.matches((user) => user.name.is("Eve")),
      ),
    ]);
    const [shown, hidden] = await as(ann, posts).post.findMany({ include: { reviewer: true }, orderBy: byId });
    expect(posts.for(ann).can("delete", shown)).toBe(true);
    expect(() => posts.for(ann).can("delete", hidden)).toThrow(/filtered for display/);
  });
});

test("a required relation is decided for each row, though another row's foreign key is hidden", async () => {
  const posts = openPolicy("Post", (post) => [deny("view", "x", post.id.is(1)).on("authorId")]);
  const rows = await as(ann, posts).post.findMany({ select: { author: id }, orderBy: byId });
  expect(rows.map(({ author }) => author?.id ?? null)).toEqual([null, "ann", "bob", "bob", null]);
});

test("only a query for one record goes on to its relations", () => {
  expect(as(ann).post.findMany().author).toBeUndefined();
});
