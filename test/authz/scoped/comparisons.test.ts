import { describe, expect, test, vi } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { ALL, authz, failure, idsOf, isPostgres, mine, openPolicy, prisma, scoped, statusOf, store } from "./unusual";
import { watched } from "./watched";

// JavaScript and the database don't always agree on whether two values are equal. The database is right.

const where = { id: 1 };

describe.each([
  ["padding", "state", "sealed", "sealed  "],
  ["a type that ignores case", "email", "ann@example.com", "Ann@Example.com"],
  ["a collation", "word", "sealed", "SEALED"],
])("with %s", (_, column, value, spelling) => {
  const denying = (actions, ...fields) =>
    scoped([
      openPolicy("Doc", (doc) => {
        const rule = deny(actions, "sealed", doc[column].is(value));
        return [fields.length > 0 ? rule.on(...fields) : rule];
      }),
    ]);
  const both = () =>
    store({
      doc: [
        { id: 1, [column]: spelling },
        { id: 2, [column]: "other" },
      ],
    });

  test("a denied field is absent", async () => {
    await both();
    for (const select of [undefined, { secret: true }]) {
      const rows = await denying("view", "secret").doc.findMany({ orderBy: { id: "asc" }, select });
      expect(rows.map((row) => row.secret)).toEqual([undefined, "secret"]);
    }
  });

  test("can, authorize and explain agree with the write", async () => {
    await both();
    const { doc } = denying(["update", "delete"]);
    const rows = await doc.findMany({ orderBy: { id: "asc" }, select: { title: true }, can: ["update"] });
    expect(rows).toEqual([false, true].map((update) => ({ title: "", can: { update } })));
    expect((await failure(() => doc.authorize("update", where))).details.rule).toBe("sealed");
    expect(await doc.explain(where)).toMatchObject({ update: { allowed: false }, view: { allowed: true } });
    expect(await statusOf(() => doc.update({ where, data: { title: "New" } }))).toBe(403);
    expect(await statusOf(() => doc.delete({ where }))).toBe(403);
    expect(await doc.delete({ where: { id: 2 } })).toMatchObject({ id: 2 });
  });

  test("a write into the denied value is refused", async () => {
    await store({ doc: [where] });
    const { doc } = denying(["create", "update"]);
    const data = { [column]: spelling };
    expect(await statusOf(() => doc.update({ where, data }))).toBe(403);
    expect(await statusOf(() => doc.updateMany({ data }))).toBe(403);
    expect(await statusOf(() => doc.create({ data: { id: 2, ...data } }))).toBe(403);
    expect(await doc.create({ data: { id: 2, [column]: "other" } })).toMatchObject({ id: 2 });
  });

  test("an allow matches the other spelling", async () => {
    const { doc } = scoped([authz.policy("Doc", (one) => [allow(ALL, "x", one[column].in([value, "z"]))])]);
    await doc.create({ data: { id: 1, [column]: spelling } });
    expect(await doc.findMany({ select: { id: true }, can: ["delete"] })).toEqual([{ id: 1, can: { delete: true } }]);
    expect(await statusOf(() => doc.create({ data: { id: 2, [column]: "other" } }))).toBe(403);
  });
});

test("a unique index tells a refused caller nothing, even if only the database could refuse them", async () => {
  await store({ doc: [{ id: 1, word: "taken" }] });
  const { doc } = scoped([authz.policy("Doc", (one) => [allow(ALL, "x", one.email.is("ann"))])]);
  expect(await statusOf(() => doc.create({ data: { id: 2, word: "taken", email: "bob" } }))).toBe(403);
  expect(await failure(() => doc.create({ data: { id: 2, word: "taken", email: "ann" } }))).toMatchObject({
    code: "P2002",
  });
});

describe("the database's catalog", () => {
  const counting = (model, rules) => {
    const methods = [];
    const db = scoped(
      [openPolicy(model, rules)],
      {},
      watched(prisma, ({ method }) => methods.push(method)),
    );
    return { db, methods };
  };

  test("spares a second query for a column that compares exactly", async () => {
    await store({ doc: [where] });
    const { db, methods } = counting("Doc", (doc) => [deny("update", "x", doc.id.is(2))]);
    await db.doc.findMany({ can: ["update"] });
    await db.doc.update({ where, data: { title: "New" } });
    expect(methods).toEqual(["findMany", "update"]);
  });

  test("is read again after ten seconds", async () => {
    await store({ staff: [{ id: 1, name: "Ann" }] });
    const { db, methods } = counting("Staff", (staff) => [deny("update", "x", staff.salary.gt(500))]);
    const rename = () => db.staff.update({ where, data: { name: "New" } });
    await rename();
    const [create, drop] = isPostgres
      ? ['CREATE RULE later AS ON DELETE TO "Staff" DO ALSO NOTHING', 'DROP RULE later ON "Staff"']
      : ['CREATE TRIGGER later AFTER DELETE ON "Staff" BEGIN SELECT 1; END', "DROP TRIGGER later"];
    await prisma.$executeRawUnsafe(create);
    const clock = vi.spyOn(performance, "now");
    try {
      await rename();
      expect(methods).toEqual(["update", "update"]);
      const later = performance.now() + 10_000;
      clock.mockReturnValue(later);
      await rename();
      expect(methods.slice(2, 4)).toEqual(["findFirst", "update"]);
    } finally {
      clock.mockRestore();
      await prisma.$executeRawUnsafe(drop);
    }
  });

  test("isn't relied on with a client that isn't recognized", async () => {
    await store({ doc: [{ id: 1, word: "SEALED" }], item: [{ id: 1, qty: 1 }] });
    const wrapper = { doc: prisma.doc, item: prisma.item, $transaction: (work) => prisma.$transaction(work) };
    const docs = openPolicy("Doc", (doc) => [deny("view", "x", doc.word.is("sealed")).on("secret")]);
    const db = scoped([docs, openPolicy("Item", (item) => [deny("update", "x", item.total.gt(1000))])], {}, wrapper);
    expect(await db.doc.findUnique({ where })).not.toHaveProperty("secret");
    expect(await statusOf(() => db.item.update({ where, data: { qty: 500 } }))).toBe(403);
  });
});

describe.runIf(isPostgres)("on PostgreSQL", () => {
  test("a date has no time of day", async () => {
    await store({
      doc: [
        { id: 1, day: new Date("2030-01-02") },
        { id: 2, day: new Date("2030-01-01") },
      ],
    });
    const docs = openPolicy("Doc", (doc) => [deny("update", "past", doc.day.lt(mine("now")))]);
    const caller = { now: new Date("2030-01-02T12:00:00Z") };
    const { doc } = scoped([docs], caller);
    const rows = await doc.findMany({ orderBy: { id: "asc" }, can: ["update"] });
    expect(rows.map(({ can }) => can.update)).toEqual([true, false]);
    expect(rows.map((row) => docs.for(caller).can("update", row))).toEqual([true, false]);
    expect(await doc.update({ where, data: { title: "New" } })).toMatchObject(where);
    expect(await statusOf(() => doc.update({ where: { id: 2 }, data: { title: "New" } }))).toBe(403);
  });

  test("a uuid is the same in capitals", async () => {
    const id = "0199aaaa-bbbb-7ccc-8ddd-eeeeffff0000";
    const docs = openPolicy("Doc", (doc) => [
      deny(["create", "update"], "others", not(doc.ownerId.is(mine("id")))),
      deny("delete", "own", doc.ownerId.is(mine("id"))),
    ]);
    const { doc } = scoped([docs], { id: id.toUpperCase() });
    await doc.create({ data: { id: 1, ownerId: id } });
    expect((await doc.findFirst({ can: ["update", "delete"] })).can).toEqual({ update: true, delete: false });
    expect(await statusOf(() => doc.update({ where, data: { ownerId: id.replace("a", "b") } }))).toBe(403);
  });
});

describe.runIf(!isPostgres)("a date that SQLite wrote itself", () => {
  const NOON = new Date("2030-01-02T12:00:00Z");
  const stamp = async (...values) => {
    for (const [at, value] of values.entries()) {
      await prisma.$executeRawUnsafe(`INSERT INTO docs (id, "madeAt") VALUES (${at + 1}, ${value})`);
    }
  };
  const olderThan = (moment, actions) =>
    scoped([
      authz.policy("Doc", (doc) => [
        allow(
          ["view", "create"].filter((one) => !actions.includes(one)),
          "x",
          anyone,
        ),
        allow(actions, "old", doc.madeAt.lt(moment)),
      ]),
    ]).doc;

  test("isn't taken for an old one", async () => {
    const doc = olderThan(new Date(Date.now() - 60_000), ["update", "delete"]);
    await doc.create({ data: where });
    expect(await statusOf(() => doc.update({ where, data: { title: "New" } }))).toBe(403);
    expect(await statusOf(() => doc.delete({ where }))).toBe(403);
    expect(await doc.updateMany({ data: { title: "New" } })).toEqual({ count: 0 });
  });

  test("can be changed once it is old", async () => {
    await stamp("'2030-01-02 11:00:00Z'");
    const doc = olderThan(NOON, ["update", "delete"]);
    expect(await doc.update({ where, data: { title: "New" } })).toMatchObject({ title: "New" });
    expect(await doc.delete({ where })).toMatchObject(where);
  });

  test("counts as missing in a list, on the day that it is compared with", async () => {
    const prismas = (time) => `'2030-01-${time}+00:00'`;
    await stamp("'2030-01-02 13:00:00'", "'2030-01-01 13:00:00'", "'2030-01-03 01:00:00'", "4102444800000");
    await prisma.$executeRawUnsafe(
      `INSERT INTO docs (id, "madeAt") VALUES (5, ${prismas("02T00:00:00.000")}), (6, ${prismas("01T23:59:59.999")})`,
    );
    expect(await idsOf(olderThan(NOON, ["view"]))).toEqual([2, 5, 6]);
    const denying = (when) => scoped([openPolicy("Doc", (doc) => [deny("view", "x", when(doc.madeAt))])]).doc;
    expect(await idsOf(denying((madeAt) => madeAt.gt(NOON)))).toEqual([2, 5, 6]);
    expect(await idsOf(denying((madeAt) => madeAt.in([new Date("2030-01-02T13:00:00Z")])))).toEqual([2, 3, 5, 6]);
  });
});

test("two columns are compared by the database if either has a collation", async () => {
  await store({ doc: [{ id: 1, word: "CAT", title: "cat" }] });
  const policy = openPolicy("Doc", (doc) => [deny("update", "x", doc.word.is(doc.title))]);
  expect(await scoped([policy]).doc.findMany({ can: ["update"] })).toMatchObject([{ can: { update: false } }]);
});
