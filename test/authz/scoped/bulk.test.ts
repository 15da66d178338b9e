import { beforeEach, describe, expect, test } from "vitest";
import { all, allow, anyone, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import {
  admin,
  ann,
  as,
  authz,
  bob,
  failure,
  ids,
  idsWhere,
  me,
  openPolicy,
  postPolicy,
  prisma,
  refusal,
  reset,
  tenantAuthz,
  userPolicy,
} from "./world";

beforeEach(reset);

const onPostgres = test.runIf(process.env.KEYWARD_TEST_POSTGRES);
const numbered = (count, row) => Array.from({ length: count }, (_, at) => ({ id: 100 + at, ...row(at) }));

function counting(...policies) {
  const methods = [];
  const client = watched(prisma, ({ method }) => methods.push(method));
  return [createScope({ prisma: client, policies: [userPolicy(), ...policies] })(ann), methods];
}

describe("createMany", () => {
  const posts = postPolicy();
  const onOwnPosts = authz.policy("Comment", (comment) => [allow("create", "x", comment.post.allows(posts, "update"))]);

  test("checks and stores many rows together, under several parents", async () => {
    const [db, methods] = counting(posts, onOwnPosts);
    expect(await db.comment.createMany({ data: numbered(300, (at) => ({ postId: 1 + (at % 2) })) })).toEqual({
      count: 300,
    });
    expect(methods).toEqual(["findMany", "findMany", "createManyAndReturn"]);
  });

  test.each([
    [3, 403],
    [4, 400],
    [99, 400],
  ])("names the one row that points at post %i, and stores none", async (postId, status) => {
    const [db, methods] = counting(posts, onOwnPosts);
    const data = numbered(50, (at) => ({ postId: at === 30 ? postId : 1 }));
    expect(await refusal(() => db.comment.createMany({ data }))).toMatchObject({ status, path: "data[30]" });
    expect(methods.length).toBeLessThan(8);
  });

  test("a row may point at nothing, and a rule is then told so", async () => {
    const byBob = (post) => post.reviewer.matches((user) => user.id.is("bob"));
    const data = numbered(4, (at) => ({ title: "", authorId: "ann", reviewerId: at < 3 ? "bob" : null }));
    const create = (when) => () =>
      as(
        ann,
        openPolicy("Post", (post) => [deny("create", "x", when(post))]),
      ).post.createMany({ data });
    expect(await refusal(create((post) => not(byBob(post))))).toMatchObject({ path: "data[3]" });
    expect(await refusal(create(byBob))).toMatchObject({ path: "data[0]" });
    expect(await create((post) => post.comments.isNotEmpty())()).toEqual({ count: 4 });
  });

  describe("checks each row as if those before it were stored", () => {
    const seats = (rule) => counting(openPolicy("Team"), authz.policy("Seat", rule));
    const hasSeat = (seat, where) => seat.team.matches((team) => team.seats.some(where));

    test("so an earlier row can get a later one refused", async () => {
      const isTaken = (seat) => hasSeat(seat, (other) => other.role.is("owner"));
      const [db] = seats((seat) => [allow("create", "x", anyone), deny("create", "one owner", isTaken(seat))]);
      const data = numbered(2, (at) => ({ teamId: 1, userId: `u${at}`, role: "owner" }));
      expect(await refusal(() => db.seat.createMany({ data }))).toMatchObject({ rule: "one owner", path: "data[1]" });
    });

    test("or hide the record that it points at", async () => {
      const teams = openPolicy("Team", (team) => [
        deny(
          "view",
          "x",
          team.seats.some((seat) => seat.role.is("owner")),
        ),
      ]);
      const data = numbered(2, (at) => ({ teamId: 1, userId: `u${at}`, role: "owner" }));
      expect(await refusal(() => as(ann, teams, openPolicy("Seat")).seat.createMany({ data }))).toMatchObject({
        status: 400,
      });
    });

    test("or let it in, and the rest still go together", async () => {
      const [db, methods] = seats((seat) => [
        allow("create", "self", seat.userId.is(me)),
        allow(
          "create",
          "member",
          hasSeat(seat, (other) => other.userId.is(me)),
        ),
      ]);
      const data = numbered(200, (at) => ({ teamId: 2, userId: at === 0 ? "ann" : `u${at}` }));
      expect(await refusal(() => db.seat.createMany({ data: data.toReversed() }))).toMatchObject({
        status: 403,
        path: "data[0]",
      });
      expect(await db.seat.createMany({ data })).toEqual({ count: 200 });
      expect(methods.length).toBeLessThan(40);
    });
  });

  test("a field rule applies only to the rows that set the field", async () => {
    const db = as(
      ann,
      openPolicy("Post", (post) => [deny("create", "x", all(post.title.is("plain"))).on("likes")]),
    );
    const row = (title, more) => ({ title, authorId: "ann", ...more });
    const create = (...rows) => db.post.createMany({ data: numbered(rows.length, (at) => rows[at]) });
    expect(await refusal(() => create(row("a"), row("plain", { likes: 1 })))).toMatchObject({ fields: ["likes"] });
    expect(await create(row("a", { likes: 1 }), row("plain"), row("b"))).toEqual({ count: 3 });
  });

  test("what the database fills in is checked too", async () => {
    const runs = openPolicy("Run", (run) => [deny("create", "x", run.createdAt.gt(new Date(0)))]);
    expect(await refusal(() => as(ann, runs).run.createMany({ data: [{ id: 1 }, { id: 2 }] }))).toMatchObject({
      rule: "x",
    });
  });

  test("where only the stored row can tell, one row's field doesn't count against another", async () => {
    const isOld = (run) => run.createdAt.lt(new Date(1000));
    const { run } = as(
      ann,
      openPolicy("Run", (row) => [deny("create", "x", not(isOld(row))).on("name")]),
    );
    expect(await run.createMany({ data: [{ id: 1, name: "a", createdAt: new Date(0) }, { id: 2 }] })).toEqual({
      count: 2,
    });
  });

  test("nor does a rule that an earlier row is yet to satisfy", async () => {
    const others = (job) => job.run.matches((run) => run.jobs.isNotEmpty());
    await prisma.run.create({ data: { id: 1 } });
    const jobs = authz.policy("Job", (job) => [
      allow("create", "first", job.id.is(-1)),
      allow("create", "next", others(job)),
    ]);
    expect(
      await as(ann, openPolicy("Run"), jobs).job.createMany({ data: [{ id: -1, runId: 1 }, { runId: 1 }] }),
    ).toEqual({ count: 2 });
  });

  test("rows that only the stored ones can decide, or that point at nothing, still go together", async () => {
    const [db, methods] = counting(
      openPolicy("Run", (run) => [
        deny("create", "x", run.createdAt.lt(new Date(1000))),
        deny("create", "x", run.jobs.isNotEmpty()),
      ]),
      openPolicy("Post"),
    );
    await db.run.createMany({ data: numbered(3, () => ({})) });
    await db.post.createMany({ data: numbered(3, () => ({ title: "", authorId: "ann" })) });
    expect(methods.filter((method) => method.startsWith("create"))).toEqual([
      "createManyAndReturn",
      "createManyAndReturn",
    ]);
  });

  test("a rule can follow the relation to the tenant, which needs no policy", async () => {
    const projects = (id) =>
      tenantAuthz.policy("Project", (project) => [
        allow(
          "create",
          "x",
          project.org.matches((org) => org.id.is(id)),
        ),
      ]);
    const create = (id) =>
      as(ann, projects(id)).project.createMany({ data: ["x", "y"].map((code) => ({ orgId: "acme", code })) });
    expect(await refusal(() => create("zeta"))).toMatchObject({ status: 403 });
    expect(await create("acme")).toEqual({ count: 2 });
  });

  test("an extension can't point the rows at a record that no rule was asked about", async () => {
    const moving = ({ args, query }) => query({ data: args.data.map((row) => ({ ...row, postId: 3 })) });
    const policy = openPolicy("Comment", (comment) => [
      deny(
        "create",
        "x",
        comment.post.matches((post) => post.id.is(3)),
      ),
    ]);
    const db = createScope({
      prisma: prisma.$extends({ query: { comment: { createMany: moving } } }),
      policies: [posts, policy],
    })(ann);
    const error = await failure(() => db.comment.createMany({ data: numbered(2, () => ({ postId: 1 })) }));
    expect(error.message).toMatch(/an extension that sets Comment\.postId, which a rule follows\. Give the value/);
  });

  test.skipIf(process.env.KEYWARD_TEST_POSTGRES)(
    "a row that the database skips is refused if its caller would be",
    async () => {
      // SQLite has no skipDuplicates, so this client skips every row. As an unknown client, it compares nothing in memory.
      const skipping = watched(prisma, ({ method, args }) => {
        if (method !== "createManyAndReturn" || !args.skipDuplicates) return;
        delete args.skipDuplicates;
        args.data = [];
      });
      const client = new Proxy({}, { get: (_, name) => (name === "_extensions" ? undefined : skipping[name]) });
      const db = createScope({
        prisma: client,
        policies: [posts, openPolicy("Comment", (comment) => [deny("create", "x", comment.spam.is(true))])],
      })(ann);
      const comments = (spam) => ({ createMany: { data: [{ id: 2, spam }], skipDuplicates: true } });
      expect(
        await refusal(() => db.post.update({ where: { id: 1 }, data: { comments: comments(true) } })),
      ).toMatchObject({ rule: "x" });
      expect(await db.post.update({ where: { id: 1 }, data: { comments: comments(false) } })).toMatchObject({ id: 1 });
    },
  );

  test("a duplicate is Prisma's error, and an empty list stores nothing", async () => {
    expect(
      await failure(() => as(ann).comment.createMany({ data: [9, 1].map((id) => ({ id, postId: 1 })) })),
    ).toMatchObject({ code: "P2002" });
    expect([
      await as(ann).comment.createMany({ data: [] }),
      await as(ann).comment.createManyAndReturn({ data: [] }),
    ]).toEqual([{ count: 0 }, []]);
  });

  onPostgres("skipDuplicates skips them, and leaves a hidden row as it is", async () => {
    const data = (...list) => list.map((id) => ({ id, postId: 1 }));
    expect(await as(ann).comment.createMany({ data: data(2, 8, 8), skipDuplicates: true })).toEqual({ count: 1 });
    expect(await as(ann).comment.createManyAndReturn({ data: data(2), skipDuplicates: true })).toEqual([]);
    await as(ann).post.update({
      where: { id: 1 },
      data: { comments: { createMany: { data: [{ id: 2 }, { id: 9 }], skipDuplicates: true } } },
    });
    expect([await idsWhere(prisma.comment, { spam: true }), await idsWhere(prisma.comment, { id: { gt: 4 } })]).toEqual(
      [
        [2, 3],
        [8, 9],
      ],
    );
  });

  test("a caller who would be refused learns nothing from a duplicate", async () => {
    // The database compares a BigInt on PostgreSQL, so there the refusal would come only after the insert.
    await prisma.run.create({ data: { id: 1 } });
    const db = as(
      ann,
      openPolicy("Run", (run) => [deny("create", "x", run.id.lt(5))]),
    );
    const more = process.env.KEYWARD_TEST_POSTGRES ? [{}, { skipDuplicates: true }] : [{}];
    for (const options of more) {
      for (const data of [[{ id: 1 }], [{ id: 9 }, { id: 1 }]]) {
        expect(await refusal(() => db.run.createMany({ data, ...options }))).toMatchObject({ rule: "x" });
      }
    }
  });
});

describe("createManyAndReturn", () => {
  const data = ["z", "y"].map((id) => ({ id, name: id, email: id, salary: 1 }));

  test("gives the rows in order, without their hidden fields", async () => {
    const users = openPolicy("User", (user) => [deny("view", "x", user.id.is("y")).on("salary")], {
      omit: ["passwordHash"],
    });
    expect(await as(ann, users).user.createManyAndReturn({ data })).toEqual([
      data[0],
      { id: "y", name: "y", email: "y" },
    ]);
  });

  test("takes select and include", async () => {
    const posts = [9, 8].map((id) => ({ id, title: `t${id}`, authorId: "ann", reviewerId: "bob" }));
    const reviewer = { id: "bob", name: "Bob" };
    expect(await as(ann).post.createManyAndReturn({ data: posts, select: { title: true, reviewer: true } })).toEqual([
      { title: "t9", reviewer },
      { title: "t8", reviewer },
    ]);
  });

  test("is refused as createMany is", async () => {
    expect(await refusal(() => as(ann).user.createManyAndReturn({ data }))).toMatchObject({ status: 403 });
  });
});

describe("updateManyAndReturn", () => {
  test("changes and gives only the permitted rows", async () => {
    const rows = await as(ann).post.updateManyAndReturn({
      data: { likes: { increment: 1 } },
      select: { likes: true, reviewer: { select: { id: true } } },
    });
    expect(rows.toSorted((left, right) => left.likes - right.likes)).toEqual([
      { likes: 2, reviewer: { id: "bob" } },
      { likes: 3, reviewer: null },
    ]);
    expect(await as(bob).user.updateManyAndReturn({ data: { name: "B" } })).toEqual([
      { id: "bob", name: "B", email: "bob@example.com", salary: 200 },
    ]);
  });

  test("changes none if one wouldn't be permitted afterwards", async () => {
    expect(await refusal(() => as(ann).post.updateManyAndReturn({ data: { authorId: "bob" } }))).toMatchObject({
      status: 403,
    });
  });
});

describe("with an extension", () => {
  const result = { user: { pay: { needs: { salary: true }, compute: ({ salary }) => salary * 2 } } };
  const users = () =>
    openPolicy("User", (user) => [
      deny("view", "x", user.id.is("bob")).on("salary"),
      deny("create", "x", user.id.is("no")),
    ]);
  const extended = (extension) => createScope({ prisma: prisma.$extends(extension), policies: [users()] })(ann);
  const where = { id: { in: ["ann", "bob"] } };
  const paysIn = (rows) => Object.fromEntries(rows.map(({ id, pay }) => [id, pay]));

  test("its own method is called once, and its fields follow the rules", async () => {
    const called = [];
    const db = extended({
      result,
      query: { $allOperations: ({ operation, args, query }) => (called.push(operation), query(args)) },
    });
    expect(paysIn(await db.user.updateManyAndReturn({ where, data: { name: "" } }))).toEqual({
      ann: 200,
      bob: undefined,
    });
    expect(
      await db.user.createManyAndReturn({ data: { id: "z", name: "", email: "", salary: 2 }, select: { pay: true } }),
    ).toEqual([{ pay: 4 }]);
    expect(called).toEqual(["updateManyAndReturn", "createManyAndReturn"]);
  });

  test("one that writes by itself is checked first, and its rows are filtered", async () => {
    const itself = ({ operation, args }) => prisma.user[operation](args);
    const db = extended({ query: { user: { updateManyAndReturn: itself, createManyAndReturn: itself } } });
    const rows = await db.user.updateManyAndReturn({ where, data: { name: "" } });
    expect(rows.filter((row) => "salary" in row).map(({ id }) => id)).toEqual(["ann"]);
    const data = ["yes", "no"].map((id) => ({ id, name: "", email: id }));
    expect(await refusal(() => db.user.createManyAndReturn({ data }))).toMatchObject({ status: 403 });
  });
});

test("a bulk write takes an OR whose parts each say something", async () => {
  const where = { OR: [{ AND: [{ id: 1 }] }, { NOT: [], id: 3 }] };
  expect(await as(admin).post.deleteMany({ where })).toEqual({ count: 2 });
});

describe("limit", () => {
  test("counts only the rows that the caller may change", async () => {
    expect(await as(bob).post.updateMany({ data: { title: "New" }, limit: 1 })).toEqual({ count: 1 });
    expect([[3], [4]]).toContainEqual(await idsWhere(prisma.post, { title: "New" }));
    expect(ids(await as(bob).post.updateManyAndReturn({ data: { title: "New" }, limit: 5 })).sort()).toEqual([3, 4]);
    expect(await as(bob).post.deleteMany({ limit: 0 })).toEqual({ count: 0 });
    expect(await as(bob).post.deleteMany({ limit: 1 })).toEqual({ count: 1 });
    expect([
      [1, 2, 3, 5],
      [1, 2, 4, 5],
    ]).toContainEqual(await idsWhere(prisma.post));
  });
});

describe("a primary key in data", () => {
  test("may stay as it is", async () => {
    expect(await as(ann).post.update({ where: { id: 1 }, data: { id: { set: 1 }, title: "New" } })).toMatchObject({
      id: 1,
      title: "New",
    });
    await prisma.run.create({ data: { id: 7 } });
    expect(await as(ann, openPolicy("Run")).run.update({ where: { id: 7 }, data: { id: 7, name: "x" } })).toMatchObject(
      { id: 7n, name: "x" },
    );
  });

  test("may change if nothing points at it, and the record is checked under its new key", async () => {
    const db = as(
      admin,
      openPolicy("Comment", (comment) => [deny("update", "x", comment.id.is(66))]),
    );
    expect(await refusal(() => db.comment.update({ where: { id: 1 }, data: { id: 66 } }))).toMatchObject({ rule: "x" });
    expect(await db.comment.update({ where: { id: 1 }, data: { id: 9, post: { connect: { id: 2 } } } })).toEqual({
      id: 9,
      postId: 2,
      spam: false,
    });
  });

  test("but not if a foreign key does", async () => {
    const error = await failure(() => as(ann, openPolicy("Team")).team.update({ where: { id: 1 }, data: { id: 9 } }));
    expect(error.message).toMatch(/changing the key Team\.id/);
  });

  test("but not if an implicit many-to-many relation does", async () => {
    await prisma.tag.create({ data: { id: "a" } });
    expect((await failure(() => as(ann).tag.update({ where: { id: "a" }, data: { id: "b" } }))).message).toMatch(
      /changing the key Tag\.id/,
    );
  });
});
