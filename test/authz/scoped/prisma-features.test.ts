import { describe, expect, test } from "vitest";
import { allow, deny } from "@/lib/authz";
import { anchorOf } from "@/lib/authz/schema";
import { byKeys } from "@/lib/authz-prisma/filter";
import { authz, clientWith, deals, failure, idsOf, isPostgres, openPolicy, orderBy, prisma, scoped } from "./values";

describe("fields", () => {
  const hiding = (column) => scoped([openPolicy("Deal", (deal) => [deny("view", "x", deal.id.is(2)).on(column)])]).deal;

  test.each(["used", "limit"])(
    "a row whose %s is hidden matches neither the comparison nor its opposite",
    async (column) => {
      await deals({ used: 2 }, { used: 2 }, { used: 0 });
      const deal = hiding(column);
      const where = { used: { gt: deal.fields.limit } };
      expect([await idsOf(deal, where), await idsOf(deal, { NOT: where })]).toEqual([[1], [3]]);
      expect(await deal.groupBy({ by: ["used", "limit"], having: where, _count: true })).toEqual([
        { used: 2, limit: 1, _count: 1 },
      ]);
    },
  );

  test("a column can't be a pattern that the database might reject", async () => {
    await deals({ title: "drafted" }, { title: "x" });
    const deal = hiding("used");
    const error = await failure(() => deal.findMany({ where: { title: { endsWith: deal.fields.status } } }));
    expect(error.message).toMatch(/a column as the pattern of "endsWith" on Deal\.title\. A hidden row could/);
    expect(await idsOf(deal, { title: { gt: deal.fields.status } })).toEqual([1, 2]);
    const starting = idsOf(deal, { title: { startsWith: deal.fields.status } });
    if (isPostgres) expect(await starting).toEqual([1]);
    else await expect(starting).rejects.toThrow("as the pattern");
  });
});

describe("a client that omits a column which a rule reads", () => {
  const policy = () =>
    openPolicy("Deal", (deal) => [
      deny(["create", "update", "delete"], "x", deal.used.gt(5)),
      deny("view", "x", deal.used.gt(5)).on("title"),
    ]);
  const db = (omit = { used: true }) =>
    scoped([policy(), openPolicy("Group")], {}, clientWith({ omit: { deal: omit } }));

  test("still has the rule applied, and never returns the column", async () => {
    await deals({ used: 9 }, { used: 1 });
    const { deal, group } = db();
    const where = { id: 2 };
    const rows = [
      await deal.create({ data: { id: 3 } }),
      ...(await deal.createManyAndReturn({ data: [{ id: 4 }] })),
      ...(await group.create({ data: { id: 1, deals: { connect: where } } }).deals()),
      await deal.update({ where, data: { limit: 2 } }),
      await deal.update({ where, data: { used: 2 } }),
      ...(await deal.updateManyAndReturn({ where, data: { used: 3 } })),
      await deal.authorize("update", where),
      await deal.delete({ where: { id: 4 } }),
    ];
    expect(rows.map((row) => [row.title, "used" in row])).toEqual(Array(8).fill(["", false]));
    const [first, second] = await deal.findMany({ can: ["update"], orderBy });
    expect([first.can.update, "title" in first, "used" in first, second.can.update]).toEqual([
      false,
      false,
      false,
      true,
    ]);
    expect((await deal.explain({ id: 1 })).update.allowed).toBe(false);
    for (const write of [() => deal.create({ data: { id: 9, used: 9 } }), () => deal.delete({ where: { id: 1 } })]) {
      expect(await failure(write)).toMatchObject({ status: 403 });
    }
  });

  test("still computes a result extension's field from it", async () => {
    await deals({ used: 1 });
    const result = { deal: { twice: { needs: { used: true }, compute: ({ used }) => used * 2 } } };
    const { deal } = scoped(
      [openPolicy("Deal")],
      {},
      clientWith({ omit: { deal: { used: true } } }).$extends({ result }),
    );
    const where = { id: 1 };
    const rows = [
      await deal.findFirst(),
      await deal.update({ where, data: { limit: 2 } }),
      await deal.delete({ where }),
    ];
    expect(rows.map((row) => [row.twice, "used" in row])).toEqual(Array(3).fill([2, false]));
  });

  test("gives it to a query that asks, and may omit the key too", async () => {
    await deals({ used: 9 }, { used: 1 });
    expect(await db().deal.findFirst({ omit: { used: false }, orderBy })).toMatchObject({ used: 9 });
    const rows = await db({ id: true, used: true }).deal.findMany({ omit: { limit: true }, orderBy });
    const written = [
      await db({ id: true }).deal.create({ data: { id: 3 } }),
      await db({ id: true }).deal.update({ where: { id: 3 }, data: { used: 2 } }),
    ];
    expect(written.map((row) => [row.used, "id" in row])).toEqual([
      [null, false],
      [2, false],
    ]);
    expect(rows.map((row) => ["id", "used", "limit", "title"].filter((name) => name in row))).toEqual([[], ["title"]]);
  });
});

describe("a view without a unique column", () => {
  const policy = () =>
    authz.policy("Summary", { actions: ["view", "export"] }, (row) => [
      allow(["view", "export"], "not secret", row.title.in(["a", "b"])),
      deny("view", "dear", row.price.gt(5)).on("status"),
      deny("export", "dear", row.price.gt(5)),
    ]);
  const fill = () =>
    deals(
      { title: "a", price: 1 },
      { title: "a", price: 9 },
      { title: "b", status: null },
      { title: "b", status: null },
      { title: "secret" },
    );

  test("has its rows and its fields filtered", async () => {
    await fill();
    const { summary } = scoped([policy()]);
    const rows = await summary.findMany({
      select: { title: true, status: true },
      orderBy: [{ title: "asc" }, { price: "asc" }],
      can: ["export"],
    });
    const unset = { title: "b", status: null, can: { export: true } };
    expect(rows).toEqual([
      { title: "a", status: "draft", can: { export: true } },
      { title: "a", can: { export: false } },
      unset,
      unset,
    ]);
    expect([await summary.count(), await summary.count({ where: { status: "draft" } })]).toEqual([4, 1]);
  });

  test("is asked about a row by the columns that can be listed", () => {
    const columns = {
      flag: { type: "Boolean" },
      data: { type: "Json" },
      tags: { type: "List" },
      at: { type: "DateTime" },
    };
    const view = (more) => ({ name: "View", facts: { key: [], columns: { ...columns, ...more } } });
    const rows = [{ title: "a", price: 1 }, { title: null }];
    expect([anchorOf(view().facts), byKeys(view(), rows)]).toEqual(["at", [{}]]);
    expect(byKeys(view({ title: { type: "String" } }), rows)).toEqual([{ OR: [{ title: "a" }, { title: null }] }]);
    expect(byKeys(view({ title: { type: "String" } }), rows.slice(0, 1))).toEqual([{ title: { in: ["a"] } }]);
  });

  test("shows nothing to someone whom no rule lets in", async () => {
    await fill();
    const none = authz.policy("Summary", () => []);
    expect([
      await scoped([none]).summary.findMany(),
      await prisma.summary.count({ where: none.for({}).where("view") }),
    ]).toEqual([[], 0]);
  });
});

test("a list inside a query takes a cursor, and is empty if the cursor's row is hidden", async () => {
  await prisma.group.create({ data: { id: 1 } });
  await deals(...Array(4).fill({ groupId: 1 }));
  const { group } = scoped([openPolicy("Group"), openPolicy("Deal", (deal) => [deny("view", "x", deal.id.is(3))])]);
  const from = async (id) =>
    (await group.findUnique({ where: { id: 1 } }).deals({ cursor: { id }, orderBy })).map((row) => row.id);
  expect([await from(2), await from(3), await from(99)]).toEqual([[2, 4], [], []]);
});

test("a to-one update tells its data from a column named data", async () => {
  await prisma.mark.create({ data: { id: 1, pinned: { create: { id: 1 } } } });
  const { mark } = scoped([openPolicy("Mark"), openPolicy("Deal")]);
  const edit = (update) => mark.update({ where: { id: 1 }, data: { pinned: { update } } }).pinned();
  expect(await edit({ data: { title: "New" } })).toMatchObject({ title: "New", data: null });
  expect(await edit({ data: { title: "Json", other: 1 } })).toMatchObject({ title: "New", data: { other: 1 } });
  expect(await edit({ data: { title: "Json" }, used: 1 })).toMatchObject({ title: "New", data: { title: "Json" } });
});

test("a sort by relevance is refused for a hidden field", async () => {
  const { deal } = scoped([openPolicy("Deal", (row) => [deny("view", "x", row.used.gt(0)).on("title")])]);
  const orderBy = { _relevance: { fields: ["title"], search: "draft", sort: "desc" } };
  expect(await failure(() => deal.findMany({ orderBy }))).toMatchObject({ status: 403 });
});

describe.runIf(isPostgres)("on PostgreSQL", () => {
  const db = (client) =>
    scoped(
      [
        openPolicy("Group"),
        openPolicy("Deal", (deal) => [
          deny("view", "x", deal.id.is(2)),
          deny("view", "x", deal.used.gt(0)).on("title"),
        ]),
      ],
      {},
      client,
    );

  test.each([
    ["join", 1],
    ["query", 2],
  ])("relationLoadStrategy %s filters alike", async (relationLoadStrategy, statements) => {
    await prisma.group.create({ data: { id: 1 } });
    await deals({ groupId: 1, used: 1 }, { groupId: 1 });
    const client = clientWith({ log: [{ emit: "event", level: "query" }] });
    const sent = [];
    client.$on("query", ({ query }) => query.includes("pg_catalog") || sent.push(query));
    const args = { where: { id: 1 }, relationLoadStrategy, select: { deals: { select: { id: true, title: true } } } };
    expect(await db(client).group.findUnique(args)).toEqual({ deals: [{ id: 1 }] });
    expect(sent).toHaveLength(statements);
    expect(await db(client.$extends({ result: {} })).group.update({ ...args, data: { leadId: "x" } })).toEqual({
      deals: [{ id: 1 }],
    });
  });

  test("a sort by relevance works on a readable field", async () => {
    await deals({ status: "other" }, {}, {});
    const sorted = (field) =>
      db().deal.findMany({ orderBy: { _relevance: { fields: [field], search: "draft", sort: "desc" } } });
    expect(await sorted("status")).toMatchObject([{ id: 3 }, { id: 1 }]);
  });
});
