import { beforeEach, describe, expect, test } from "vitest";
import { all, allow, anyone, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import {
  EVERYTHING,
  admin,
  ann,
  as,
  authz,
  bob,
  byId,
  eve,
  failure,
  ids,
  idsWhere,
  me,
  openPolicy,
  prisma,
  refusal,
  reset,
  tenantAuthz,
} from "./world";

beforeEach(reset);

const editPost = (db, id, data, more) => db.post.update({ where: { id }, data, ...more });
const editUser = (db, id, data, more) => db.user.update({ where: { id }, data, ...more });
const comments = (where) => idsWhere(prisma.comment, where);
const post = (id) => prisma.post.findUnique({ where: { id } });
const visibleComments = () => openPolicy("Comment", (comment) => [deny("view", "spam", comment.spam.is(true))]);

describe("creating a team and becoming its admin", () => {
  const isAdminOf = (team) => team.seats.some((seat) => all(seat.userId.is(me), seat.role.is("admin")));
  const teams = (caller) => {
    const policy = authz.policy("Team", (team) => [
      allow(
        "view",
        "member",
        team.seats.some((seat) => seat.userId.is(me)),
      ),
      allow("create", "anyone", anyone),
    ]);
    const seats = authz.policy("Seat", (seat) => [
      allow("view", "teammate", seat.team.allows(policy, "view")),
      allow("create", "admin", seat.team.matches(isAdminOf)),
      allow(
        "create",
        "founder",
        all(
          seat.userId.is(me),
          seat.team.matches((team) => not(team.seats.isNotEmpty())),
        ),
      ),
    ]);
    return as(caller, policy, seats);
  };
  const founder = { id: 8, userId: "ann", role: "admin" };
  const found = (seats) => teams(ann).team.create({ data: { id: 9, seats }, include: { seats: { orderBy: byId } } });

  test.each([
    ["create", { create: [founder, { id: 9, userId: "bob" }] }],
    ["createMany", { createMany: { data: [founder, { id: 9, userId: "bob" }] } }],
  ])("works with %s, though only members view a team", async (_, seats) => {
    expect(await found(seats)).toEqual({
      id: 9,
      seats: [
        { ...founder, teamId: 9 },
        { id: 9, teamId: 9, userId: "bob", role: "member" },
      ],
    });
  });

  test.each([
    [{ create: { id: 9, userId: "bob" } }, "seats.create"],
    [
      {
        create: [
          { ...founder, role: "member" },
          { id: 9, userId: "bob" },
        ],
      },
      "seats.create[1]",
    ],
    [
      {
        createMany: {
          data: [
            { ...founder, role: "member" },
            { id: 9, userId: "ann" },
          ],
        },
      },
      "seats.createMany.data[1]",
    ],
  ])("each seat is checked, and the refusal names it: %j", async (seats, path) => {
    const { status, message, ...details } = await refusal(() => found(seats));
    expect([status, details.path, details.rule]).toEqual([403, path, "seat.create"]);
    expect(message).toContain(`In ${path}: You can't create this seat because`);
  });

  test("an empty team that the call didn't make stays hidden", async () => {
    await prisma.team.create({ data: { id: 9 } });
    const seat = (data) => () => teams(ann).seat.create({ data: { ...founder, ...data } });
    expect(await refusal(seat({ teamId: 9 }))).toMatchObject({ status: 400 });
    expect(await refusal(seat({ team: { connect: { id: 9 } } }))).toMatchObject({ status: 400, path: "team.connect" });
  });

  test("it works from the seat's side too", async () => {
    expect(
      await teams(ann)
        .seat.create({ data: { ...founder, team: { create: { id: 9 } } } })
        .team(),
    ).toEqual({ id: 9 });
  });
});

describe("each record is written under its own policy", () => {
  test("a reader may comment through a post that they can't update", async () => {
    const row = await editPost(
      as(bob),
      1,
      { comments: { create: { id: 9 } } },
      { include: { comments: { orderBy: byId } } },
    );
    expect(ids(row.comments)).toEqual([1, 9]);
  });

  test.each([
    ["a column", { title: "New" }],
    ["a named action", {}, { action: "publish" }],
    ["a foreign key", { reviewer: { connect: { id: "ann" } } }],
  ])("but not with %s of the post", async (_, data, more) => {
    const write = () => editPost(as(bob), 1, { ...data, comments: { create: { id: 9 } } }, more);
    expect(await refusal(write)).toMatchObject({ status: 403 });
    expect(await refusal(write)).not.toHaveProperty("path");
  });

  test("a hidden post is a 404", async () => {
    expect(await refusal(() => editPost(as(bob), 2, { comments: { create: { id: 9 } } }))).toMatchObject({
      status: 404,
    });
  });

  test("a named action applies to the outermost record", async () => {
    await editPost(as(admin), 2, { published: true, comments: { deleteMany: {} } }, { action: "publish" });
    const again = () => editPost(as(admin), 2, { published: true, tags: {} }, { action: "publish" });
    expect(await refusal(again)).toMatchObject({ status: 409, rule: "already published" });
    const created = () =>
      as(ann).post.create({ data: { id: 9, title: "", author: { connect: { id: "ann" } } }, action: "publish" });
    expect(await refusal(created)).toMatchObject({ status: 403, rule: "post.publish" });
  });

  test("field rules apply at any depth", async () => {
    const through = (data) =>
      as(ann).comment.update({ where: { id: 1 }, data: { post: { update: { data: { author: { update: data } } } } } });
    expect(await refusal(() => through({ salary: 1 }))).toMatchObject({
      status: 403,
      fields: ["salary"],
      path: "post.update.data.author.update",
    });
    await through({ name: "Anne" });
    expect(await prisma.user.findUnique({ where: { id: "ann" } })).toMatchObject({ name: "Anne", salary: 100 });
  });

  test("connect is an update of the record that holds the foreign key", async () => {
    const take = (id) => editUser(as(ann), "ann", { reviews: { connect: { id } } });
    expect(await refusal(() => take(3))).toMatchObject({ status: 403, rule: "post.update", path: "reviews.connect" });
    await take(1);
    expect(await post(1)).toMatchObject({ reviewerId: "ann" });
  });

  test("so are disconnect and set", async () => {
    for (const reviews of [{ disconnect: { id: 1 } }, { set: [] }]) {
      expect(await refusal(() => editUser(as(bob), "bob", { reviews }))).toMatchObject({ status: 403 });
    }
    await editUser(as(ann), "bob", { reviews: { disconnect: [{ id: 1 }, { slug: "one" }] } });
    expect(await post(1)).toMatchObject({ reviewerId: null });
  });

  test("set leaves alone what stays, and passes over what is missing", async () => {
    await editUser(as(bob), "bob", { reviews: { set: [{ id: 1 }, { id: 3 }, { id: 99 }] } });
    expect(await idsWhere(prisma.post, { reviewerId: "bob" })).toEqual([1, 3]);
  });

  test("delete is refused, and deleteMany and updateMany skip", async () => {
    await prisma.post.update({ where: { id: 2 }, data: { locked: true } });
    const posts = (operations) => editUser(as(ann), "ann", { posts: operations });
    expect(await refusal(() => posts({ delete: [{ id: 1 }, { id: 2 }] }))).toMatchObject({
      status: 409,
      path: "posts.delete[1]",
    });
    await posts({ updateMany: { where: {}, data: { title: "New" } } });
    expect(await idsWhere(prisma.post, { title: "New" })).toEqual([1]);
    await posts({ deleteMany: {} });
    expect(await idsWhere(prisma.post)).toEqual([2, 3, 4, 5]);
  });

  test("the result has only what the caller may view", async () => {
    const data = { comments: { create: [{ id: 8, spam: true }, { id: 9 }] } };
    const row = await editPost(as(bob), 1, data, {
      select: { comments: { orderBy: byId, select: { id: true } }, author: true },
    });
    expect(row).toEqual({ comments: [{ id: 1 }, { id: 9 }], author: { id: "ann", name: "Ann" } });
  });
});

describe("a hidden record is treated as a missing one", () => {
  const outcome = async (write) => {
    await reset();
    const { status, message } = await write().then(
      () => ({}),
      (error) => error,
    );
    return {
      status,
      message,
      posts: await prisma.post.findMany({ orderBy: byId }),
      comments: await prisma.comment.findMany({ orderBy: byId }),
    };
  };
  const db = () => as(ann, visibleComments());

  // Comment 2 is on Ann's post, and is hidden from her.
  test.each([
    ["connect", 400, (id) => ({ connect: { id } })],
    ["update", 404, (id) => ({ update: { where: { id }, data: { spam: false } } })],
    ["delete", 404, (id) => ({ delete: { id } })],
    ["updateMany", undefined, (id) => ({ updateMany: { where: { id }, data: { spam: false } } })],
    ["deleteMany", undefined, (id) => ({ deleteMany: { id } })],
    ["set", undefined, (id) => ({ set: [{ id: 1 }, { id }] })],
    ["connectOrCreate", undefined, (id) => ({ connectOrCreate: { where: { id }, create: { id: 9 } } })],
    ["upsert", undefined, (id) => ({ upsert: { where: { id }, create: { id: 9 }, update: { spam: false } } })],
  ])("by %s", async (_, status, operations) => {
    const hidden = await outcome(() => editPost(db(), 1, { comments: operations(2) }));
    expect(hidden).toEqual(await outcome(() => editPost(db(), 1, { comments: operations(99) })));
    expect(hidden.status).toBe(status);
    expect(hidden.comments).toContainEqual({ id: 2, postId: 1, spam: true });
  });

  test("set and disconnect don't detach it", async () => {
    await editUser(as(ann), "ann", { reviews: { disconnect: { id: 4 }, set: [] } });
    expect(await post(4)).toMatchObject({ reviewerId: "ann" });
  });

  test.each([[{ update: { name: "x" } }], [{ delete: true }]])(
    "a hidden reviewer is no reviewer: %j",
    async (reviewer) => {
      expect(await refusal(() => editPost(as(ann), 2, { reviewer }))).toMatchObject({ status: 404 });
    },
  );

  test("a record is not found by a field that is hidden", async () => {
    const connect = (where) => editPost(as(ann), 2, { reviewer: { connect: where } });
    for (const where of [{ email: "bob@example.com" }, { id: "bob", salary: 200 }, { id: "eve" }]) {
      expect(await refusal(() => connect(where))).toMatchObject({
        status: 400,
        fields: ["reviewerId"],
        message: "In reviewer.connect: reviewerId: There is no such user.",
      });
    }
    expect(await connect({ email: "ann@example.com" })).toMatchObject({ reviewerId: "ann" });
  });

  test("a filter on disconnect matches only a visible record, and true clears the record's own column", async () => {
    expect(await editPost(as(ann), 2, { reviewer: { disconnect: { name: "Eve" } } })).toMatchObject({
      reviewerId: "eve",
    });
    expect(await editPost(as(ann), 2, { reviewer: { disconnect: true } })).toMatchObject({ reviewerId: null });
    expect(await editPost(as(ann), 1, { reviewer: { disconnect: false } })).toMatchObject({ reviewerId: "bob" });
    expect(await editPost(as(ann), 1, { reviewer: { disconnect: { name: "Bob" } } })).toMatchObject({
      reviewerId: null,
    });
  });

  describe("behind a join column that is hidden", () => {
    beforeEach(() => prisma.shelf.create({ data: { id: 1, code: "a", books: { create: { id: 1 } } } }));
    const db = () =>
      as(
        ann,
        openPolicy("Shelf", () => [deny("view", "x", anyone).on("code")]),
        openPolicy("Book"),
      );
    const books = (operations) => () => db().shelf.update({ where: { id: 1 }, data: { books: operations } });

    test("the relation is empty, and nothing can be added to it", async () => {
      await books({ deleteMany: {} })();
      expect(await idsWhere(prisma.book)).toEqual([1]);
      expect(await refusal(books({ delete: { id: 1 } }))).toMatchObject({ status: 404 });
      expect(await refusal(books({ connect: { id: 1 } }))).toMatchObject({ status: 400 });
      expect(await refusal(() => db().book.create({ data: { id: 2, shelf: { connect: { id: 1 } } } }))).toMatchObject({
        status: 400,
        path: "shelf.connect",
      });
    });

    test("unless the call has made the record itself", async () => {
      expect(await db().shelf.create({ data: { id: 2, code: "b", books: { create: { id: 2 } } } })).toEqual({ id: 2 });
      expect(await prisma.book.findUnique({ where: { id: 2 } })).toMatchObject({ shelfCode: "b" });
    });
  });
});

describe("as in Prisma", () => {
  const db = () =>
    as(admin, ...["Profile", "Comment", "Shelf", "Book", "Run", "Job"].map((model) => openPolicy(model)));

  test("operations run in the order given", async () => {
    await editPost(db(), 1, { comments: { deleteMany: {}, createMany: { data: { id: 8 } } } });
    await editPost(db(), 3, { comments: { create: { id: 9 }, deleteMany: {} } });
    expect(await comments()).toEqual([4, 8]);
  });

  test("a to-one relation takes several operations", async () => {
    const reviewer = { disconnect: true, connect: { id: "eve" }, update: { name: "Eva" } };
    expect(await editPost(db(), 1, { reviewer }).reviewer()).toMatchObject({ id: "eve", name: "Eva" });
    const profile = { delete: true, create: { id: 9, public: false } };
    expect(await editUser(db(), "ann", { profile }).profile()).toEqual({ id: 9, userId: "ann", public: false });
  });

  test("a to-one upsert updates the record that is there, or makes one", async () => {
    const create = { id: "new", name: "New", email: "new" };
    const upsert = (id) =>
      editPost(db(), id, { reviewer: { upsert: { create, update: { name: "Changed" } } } }).reviewer();
    expect([await upsert(1), await upsert(3)]).toMatchObject([{ id: "bob", name: "Changed" }, create]);
    const profile = { upsert: { create: { id: 9, public: true }, update: { public: false } } };
    expect([
      await editUser(db(), "ann", { profile }).profile(),
      await editUser(db(), "eve", { profile }).profile(),
    ]).toMatchObject([
      { id: 1, public: false },
      { id: 9, public: true },
    ]);
  });

  test("a to-one update takes a filter, and one with no data needs no record", async () => {
    const update = (where) => editUser(db(), "ann", { profile: { update: { where, data: { public: false } } } });
    expect(await refusal(() => update({ public: false }))).toMatchObject({ status: 404 });
    expect(await update({ public: true }).profile()).toMatchObject({ public: false });
    expect(
      await editUser(db(), "eve", { profile: { update: { public: undefined } }, posts: { create: [] } }),
    ).toMatchObject({ id: "eve" });
  });

  test.each([
    ["disconnected", (db) => editPost(db, 1, { comments: { disconnect: { id: 99 } } })],
    ["left out of a set", (db) => editPost(db, 1, { comments: { set: [] } })],
    ["replaced by a new one", (db) => editUser(db, "ann", { profile: { create: { id: 9, public: true } } })],
    ["replaced by another", (db) => editUser(db, "ann", { profile: { connect: { id: 2 } } })],
    [
      "replaced from its own side",
      (db) => db.profile.update({ where: { id: 2 }, data: { user: { connect: { id: "ann" } } } }),
    ],
  ])("a record that needs its parent can't be %s", async (_, write) => {
    const { status, rule, message } = await refusal(() => write(db()));
    expect([status, rule]).toEqual([409, "required relation"]);
    expect(message).toMatch(/Every (comment needs its post|profile needs its user), so it can't be disconnected/);
  });

  test("but it can be connected to where it is", async () => {
    expect(await editUser(db(), "ann", { profile: { connect: { id: 1 } } }).profile()).toMatchObject({ id: 1 });
    expect(await db().profile.update({ where: { id: 1 }, data: { user: { connect: { id: "ann" } } } })).toMatchObject({
      userId: "ann",
    });
  });

  test("a hidden record in a one-to-one relation is not pushed out, and only the unique index tells of it", async () => {
    const hidden = as(
      admin,
      openPolicy("Profile", (profile) => [deny("view", "x", profile.id.is(2))]),
    );
    expect(await failure(() => editUser(hidden, "bob", { profile: { connect: { id: 1 } } }))).toMatchObject({
      code: "P2002",
    });
  });

  test("children follow a changed column that they point at", async () => {
    await db().shelf.create({ data: { id: 1, code: "a", books: { create: { id: 1 } } } });
    await db().shelf.update({ where: { id: 1 }, data: { code: "b", books: { create: { id: 2 } } } });
    expect(await idsWhere(prisma.book, { shelfCode: "b" })).toEqual([1, 2]);
  });

  test("keys may be BigInts or made by the database", async () => {
    const run = await db().run.create({ data: { id: 7, jobs: { create: [{}, {}] } }, include: { _count: true } });
    expect(run).toMatchObject({ id: 7n, _count: { jobs: 2 } });
  });

  test("a record that its own nested delete takes with it is null", async () => {
    expect(await db().comment.update({ where: { id: 4 }, data: { post: { delete: true } } })).toBe(null);
  });
});

describe("a foreign key that has the tenant in it", () => {
  const policies = [
    tenantAuthz.policy("Project", () => [allow(EVERYTHING, "anyone", anyone)]),
    tenantAuthz.policy("Task", () => [
      allow(["view", "create"], "anyone", anyone),
      allow("update", "anyone", anyone).on("projectCode"),
    ]),
  ];
  const db = (caller) => createScope({ prisma, policies })(caller);
  const move = (project) => db(ann).task.update({ where: { id: 1 }, data: { project } });
  const named = (orgId, code) => ({ orgId_code: { orgId, code } });

  test("is connected and disconnected without a change of tenant", async () => {
    expect(await move({ connect: named("acme", "b") })).toEqual({ id: 1, orgId: "acme", projectCode: "b" });
    expect(await move({ disconnect: true })).toEqual({ id: 1, orgId: "acme", projectCode: null });
    await db(ann).project.update({ where: named("acme", "a"), data: { tasks: { set: [{ id: 2 }, { id: 3 }] } } });
    expect(await prisma.task.findMany({ where: { projectCode: "a" }, orderBy: byId })).toMatchObject([
      { id: 2, orgId: "acme" },
      { id: 3, orgId: "zeta" },
    ]);
  });

  test("never leads to another tenant", async () => {
    expect(await refusal(() => move({ connect: named("zeta", "z") }))).toMatchObject({ status: 400 });
    expect(await refusal(() => move({ create: { orgId: "zeta", code: "n" } }))).toMatchObject({
      status: 403,
      rule: "another tenant",
    });
  });

  test("works in an upsert by a compound key, with a nested upsert", async () => {
    const tasks = { upsert: { where: { id: 9 }, create: { id: 9 }, update: {} } };
    const upsert = () =>
      db(eve).project.upsert({
        where: named("zeta", "n"),
        create: { orgId: "zeta", code: "n" },
        update: { tasks },
        include: { tasks: true },
      });
    const withTask = { tasks: [{ id: 9, orgId: "zeta", projectCode: "n" }] };
    expect([await upsert(), await upsert(), await upsert()]).toMatchObject([{ tasks: [] }, withTask, withTask]);
  });
});
