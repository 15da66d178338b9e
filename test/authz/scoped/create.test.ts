import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, attribute, deny } from "@/lib/authz";
import {
  EVERYTHING,
  admin,
  ann,
  as,
  authz,
  bob,
  eve,
  failure,
  me,
  openPolicy,
  prisma,
  refusal,
  reset,
  tenantAuthz,
} from "./world";

beforeEach(reset);

const post = { id: 9, title: "New", authorId: "ann" };

describe("a new row is checked as it would be stored", () => {
  test("its author may create it", async () => {
    const stored = { ...post, slug: null, published: false, locked: false, likes: 0, reviewerId: null };
    expect(await as(ann).post.create({ data: { ...post, slug: undefined } })).toEqual(stored);
    expect(await prisma.post.findUnique({ where: { id: 9 } })).toEqual(stored);
  });

  test("nobody may create it in another's name", async () => {
    expect(await refusal(() => as(bob).post.create({ data: post }))).toMatchObject({
      status: 403,
      rule: "post.create",
    });
  });

  test("someone who may create none learns nothing of foreign keys", async () => {
    expect(await refusal(() => as(null).post.create({ data: { ...post, authorId: "eve" } }))).toMatchObject({
      status: 403,
    });
  });

  test("with its defaults and nulls, before a unique index can tell anything", async () => {
    const taken = { ...post, slug: "four" };
    const byDefault = openPolicy("Post", (row) => [deny("create", "draft", row.published.is(false))]);
    const byNull = openPolicy("Post", (row) => [deny("create", "no reviewer", row.reviewerId.isNull())]);
    expect(await refusal(() => as(ann, byDefault).post.create({ data: taken }))).toMatchObject({ rule: "draft" });
    expect(await refusal(() => as(ann, byNull).post.create({ data: taken }))).toMatchObject({ rule: "no reviewer" });
    expect(await as(ann, byDefault).post.create({ data: { ...post, published: true } })).toMatchObject(post);
  });

  test("with values that the database fills in", async () => {
    const since = (date) => openPolicy("Run", (run) => [deny("create", "late", run.createdAt.gt(new Date(date)))]);
    expect(await refusal(() => as(ann, since("2000-01-01")).run.create({ data: { id: 1 } }))).toMatchObject({
      rule: "late",
    });
    expect(await as(ann, since("2999-01-01")).run.create({ data: { id: 1 } })).toMatchObject({ id: 1n });
  });

  test("with a date that is given as text", async () => {
    const day = "2030-01-01T00:00:00.000Z";
    const runs = authz.policy("Run", (run) => [allow("create", "due", run.dueAt.is(new Date(day)))]);
    expect(await as(ann, runs).run.create({ data: { id: 1, dueAt: day } })).toMatchObject({ dueAt: new Date(day) });
    expect(await refusal(() => as(ann, runs).run.create({ data: { id: 2 } }))).toMatchObject({ status: 403 });
  });

  test("with a fraction that Prisma truncates", async () => {
    const posts = openPolicy("Post", (row) => [deny("create", "seven", row.likes.is(7))]);
    expect(await refusal(() => as(ann, posts).post.create({ data: { ...post, likes: 7.5 } }))).toMatchObject({
      rule: "seven",
    });
  });

  test("JSON is stored as it is", async () => {
    const settings = { _ref: "x", set: [1] };
    expect(await as(ann, openPolicy("Run")).run.create({ data: { id: 1, settings } })).toMatchObject({ settings });
  });

  test("field rules hold", async () => {
    const db = as(
      ann,
      openPolicy("Post", () => [deny("create", "no likes", anyone).on("likes")]),
    );
    expect(await refusal(() => db.post.create({ data: { ...post, likes: 0 } }))).toMatchObject({
      status: 403,
      fields: ["likes"],
    });
    expect(await db.post.create({ data: post })).toMatchObject(post);
  });

  test("a named action's rules apply", async () => {
    expect(await refusal(() => as(ann).post.create({ data: post, action: "publish" }))).toMatchObject({
      rule: "post.publish",
    });
    expect(await refusal(() => as(ann).post.createMany({ data: post, action: "publish" }))).toMatchObject({
      status: 403,
    });
    expect(await as(admin).post.create({ data: post, action: "publish" })).toMatchObject(post);
  });
});

describe("a foreign key must point at a row that the caller may view", () => {
  test("a hidden row and a missing one get the same 400", async () => {
    const hidden = await refusal(() => as(ann).comment.create({ data: { id: 9, postId: 4 } }));
    expect(hidden).toEqual({
      status: 400,
      message: "postId: There is no such post.",
      fields: ["postId"],
      errors: [{ field: "postId", message: "There is no such post." }],
    });
    expect(await refusal(() => as(ann).comment.create({ data: { id: 9, postId: 99 } }))).toEqual(hidden);
    expect(await as(bob).comment.create({ data: { id: 9, postId: 4 } })).toEqual({ id: 9, postId: 4, spam: false });
  });

  test("an optional one too", async () => {
    const query = () => as(ann).post.create({ data: { ...post, reviewerId: "eve" } });
    expect(await refusal(query)).toMatchObject({ status: 400, fields: ["reviewerId"] });
  });

  test("when the caller may view none", async () => {
    const db = as(
      ann,
      openPolicy("Comment"),
      authz.policy("Post", () => []),
    );
    expect(await refusal(() => db.comment.create({ data: { id: 9, postId: 1 } }))).toMatchObject({ status: 400 });
  });

  test("and may read the column that it refers to", async () => {
    await prisma.shelf.createMany({
      data: [
        { id: 1, code: "a" },
        { id: 2, code: "b" },
      ],
    });
    const shelves = openPolicy("Shelf", (shelf) => [deny("view", "secret", shelf.id.is(2)).on("code")]);
    const db = as(ann, shelves, openPolicy("Book"));
    expect(await refusal(() => db.book.create({ data: { id: 1, shelfCode: "b" } }))).toMatchObject({ status: 400 });
    expect(await db.book.create({ data: { id: 1, shelfCode: "a" } })).toEqual({ id: 1, shelfCode: "a" });
  });

  const inTenant = (caller) =>
    as(
      caller,
      tenantAuthz.policy("Project", (project) => [allow(EVERYTHING, "open", project.open.is(true))]),
      tenantAuthz.policy("Task", () => [allow(EVERYTHING, "anyone", anyone)]),
    );

  test("the tenant's own record needs no policy, and another tenant is refused", async () => {
    const data = { orgId: "acme", code: "n" };
    expect(await refusal(() => inTenant(eve).project.create({ data }))).toMatchObject({
      status: 403,
      rule: "another tenant",
    });
    expect(await inTenant(ann).project.create({ data })).toMatchObject(data);
  });

  test("a compound one", async () => {
    const create = (id, projectCode) => inTenant(ann).task.create({ data: { id, orgId: "acme", projectCode } });
    expect(await refusal(() => create(7, "b"))).toMatchObject({ status: 400, fields: ["projectCode"] });
    expect(await refusal(() => create(7, "z"))).toMatchObject({ status: 400 });
    expect(await create(7, "a")).toMatchObject({ id: 7 });
    expect(await create(8, null)).toMatchObject({ id: 8 });
  });
});

describe("rules about related records", () => {
  const seats = (rule) => authz.policy("Seat", (seat) => [allow("create", "member", seat.team.matches(rule))]);

  test("a row cannot grant itself", async () => {
    const db = as(
      ann,
      openPolicy("Team"),
      seats((team) => team.seats.some((seat) => seat.userId.is(me))),
    );
    expect(await refusal(() => db.seat.create({ data: { id: 9, teamId: 2, userId: "ann" } }))).toMatchObject({
      status: 403,
    });
    expect(await db.seat.create({ data: { id: 9, teamId: 1, userId: "eve" } })).toMatchObject({ id: 9 });
  });

  test("a new row has no children, and a null foreign key leads nowhere", async () => {
    const posts = authz.policy("Post", (row) => [
      allow("create", "has comments", row.comments.isNotEmpty()),
      allow(
        "create",
        "reviewed",
        row.reviewer.matches(() => anyone),
      ),
    ]);
    expect(await refusal(() => as(ann, posts).post.create({ data: { ...post, id: 1 } }))).toMatchObject({
      status: 403,
    });
    expect(await as(ann, posts).post.create({ data: { ...post, reviewerId: "bob" } })).toMatchObject(post);
  });

  test("an attribute that changes between readings, as a clock does", async () => {
    let ticks = 0;
    const clock = attribute("now", () => --ticks);
    const db = as(
      null,
      openPolicy("Team"),
      seats((team) => team.id.gt(clock)),
    );
    expect(await db.seat.create({ data: { id: 9, teamId: 1, userId: "eve" } })).toMatchObject({ id: 9 });
  });
});

describe("the writer gets the row back", () => {
  test("less what they may not read", async () => {
    const users = authz.policy("User", { omit: ["passwordHash"] }, (user) => [
      allow("create", "anyone", anyone),
      allow("view", "self", user.id.is(me)),
      deny("view", "x", user.salary.gt(1000)).on("salary"),
    ]);
    const data = { id: "new", name: "New", email: "new@example.com" };
    expect(await as(ann, users).user.create({ data: { ...data, salary: 1 } })).toStrictEqual(data);
  });

  test("with its relations filtered", async () => {
    const select = { id: true, post: { select: { comments: { select: { id: true } } } } };
    expect(await as(ann).comment.create({ data: { id: 9, postId: 3 }, select })).toEqual({
      id: 9,
      post: { comments: [{ id: 9 }] },
    });
  });
});

describe("createMany", () => {
  test("stores every row", async () => {
    expect(await as(ann).post.createMany({ data: [post, { ...post, id: 10 }] })).toEqual({ count: 2 });
    expect(await prisma.post.count()).toBe(7);
  });

  test("or none, if one is refused or fails", async () => {
    const db = as(ann);
    expect(
      await refusal(() => db.post.createMany({ data: [post, { ...post, id: 10, authorId: "bob" }] })),
    ).toMatchObject({
      status: 403,
    });
    expect(await failure(() => db.post.createMany({ data: [post, post] }))).toMatchObject({ code: "P2002" });
  });
});

test("a date that is left out is checked as null", async () => {
  const runs = authz.policy("Run", (run) => [allow("create", "undated", run.dueAt.isNull())]);
  expect(await as(ann, runs).run.create({ data: { id: 1 } })).toMatchObject({ dueAt: null });
});
