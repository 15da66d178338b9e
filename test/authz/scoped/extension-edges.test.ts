import { beforeEach, describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { storedTableOf } from "@/lib/authz-prisma/catalog";
import { atomically, isSnapshot } from "@/lib/authz-prisma/transaction";
import { clientWith, failure, isPostgres, openPolicy, prisma, schema, scoped, store } from "./unusual";

// Extensions in combination: with the caller's own selection, with field rules, with triggers and with hierarchies.

beforeEach(() =>
  store({
    team: [{ id: 1 }, { id: 2 }],
    staff: [{ id: 1, name: "Ann", teamId: 1 }],
    tag: [{ id: 1, name: "x" }],
    label: [{ id: 1, staffId: 1, tagId: 1 }],
  }),
);

const where = { id: 1 };
const rename = { data: { name: "New" } };
const hiding = (...fields) => [
  openPolicy("Staff", (one) => [deny("view", "x", one.id.is(1)).on(...fields)], { omit: ["hash"] }),
  openPolicy("Team"),
  openPolicy("Label", (label) => [deny("view", "y", label.tagId.is(1))]),
];
const extended = (policies, extension) => scoped(policies, {}, prisma.$extends(extension));

describe("what an extension adds beside the caller's own selection", () => {
  function find(policies, select, more) {
    const findFirst = ({ args, query }) => query({ ...args, select: { ...args.select, ...more } });
    return extended(policies, { query: { staff: { findFirst } } }).staff.findFirst({ select });
  }

  test("is hidden, if it is a second hidden column", async () => {
    expect(await find(hiding("salary"), { name: true, salary: true }, { hash: true })).toEqual({ name: "Ann" });
  });

  test("is filtered, if it is a second relation", async () => {
    const row = await find(hiding("salary"), { team: { select: { id: true } } }, { labels: true });
    expect(row).toEqual({ team: where, labels: [] });
  });

  test("is empty, if it is a relation whose foreign key is hidden", async () => {
    expect(await find(hiding("teamId"), { id: true }, { team: true })).toEqual({ id: 1, team: null });
  });
});

test("each relation of an update's result keeps its own selection", async () => {
  const db = extended(hiding("salary"), { result: { staff: { one: { compute: () => 1 } } } });
  const select = { team: { select: { code: true } }, labels: { select: { tagId: true } } };
  expect(await db.staff.update({ where, ...rename, select })).toEqual({ team: { code: "t1" }, labels: [] });
});

describe("an extension that writes by itself", () => {
  const byItself = (model) => ({
    query: { [model]: { $allOperations: ({ operation, args }) => prisma[model][operation](args) } },
  });

  test("returns no field that a rule hides", async () => {
    const row = await extended(hiding("salary"), byItself("staff")).staff.update({ where, ...rename });
    expect([row.name, "salary" in row]).toEqual(["New", false]);
  });

  test("returns no relation whose foreign key a rule hides", async () => {
    const db = extended(hiding("teamId"), byItself("staff"));
    expect(await db.staff.update({ where, ...rename, select: { team: true } })).toEqual({ team: null });
  });

  test.each(["update", "updateMany"])("isn't given an %s that a trigger would move past a rule", async (method) => {
    await store({ meter: [{ id: 1, raw: 1, teamId: 1 }] });
    const isSecret = (meter) => meter.team.matches((team) => team.secret.is(true));
    const policies = [openPolicy("Meter", (meter) => [deny("update", "x", isSecret(meter))]), openPolicy("Team")];
    const error = await failure(() => extended(policies, byItself("meter")).meter[method]({ where, data: { raw: 2 } }));
    expect(error.message).toContain("a trigger or an extension that sets Meter.teamId");
  });
});

test.each(["update", "updateMany"])("a model extension's %s runs once, where it is checked", async (method) => {
  let calls = 0;
  const staff = {
    [method](args) {
      calls++;
      return this.$parent.staff[method](args);
    },
  };
  await extended(hiding("salary"), { model: { staff } }).staff[method]({ where, ...rename });
  expect(calls).toBe(1);
});

test("a parent that an extension gives to a new row is locked too", async () => {
  await store({ owner: [where], folder: [{ id: 1, ownerId: 1 }] });
  let locks = 0;
  const create = ({ args, query }) => query({ data: { ...args.data, parentId: 1 } });
  const logging = clientWith({ log: [{ emit: "event", level: "query" }] });
  logging.$on("query", ({ query }) => query.includes("AS postgres") && locks++);
  const client = logging.$extends({ query: { folder: { create } } });
  await scoped([openPolicy("Folder"), openPolicy("Owner")], {}, client).folder.create({ data: { id: 2, ownerId: 1 } });
  expect(locks).toBe(2);
});

test("a savepoint sees one state only if the app's transaction does", async () => {
  const seesOneState = (client) => atomically(client, async (inner) => isSnapshot(inner, { provider: "postgresql" }));
  expect([await seesOneState(prisma), await prisma.$transaction(seesOneState)]).toEqual([true, false]);
});

test.skipIf(isPostgres)(
  "an enum is text to SQLite, so a collation in its table leaves it to the database",
  async () => {
    const { Doc } = schema.models;
    const facts = { ...Doc, columns: { ...Doc.columns, state: { ...Doc.columns.state, type: "Enum" } } };
    const { exact } = await storedTableOf(prisma, { name: "Doc", facts, client: { provider: "sqlite" } });
    expect([exact.has("id"), exact.has("state")]).toEqual([true, false]);
  },
);
