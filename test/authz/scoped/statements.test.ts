import { beforeEach, describe, expect, test } from "vitest";
import { allow, deny, not } from "@/lib/authz";
import { stepsIn } from "@/lib/authz-prisma/filter";
import { changedMeanwhile } from "@/lib/authz-prisma/written";
import { authz, clientWith, failure, hooks, isPostgres, openPolicy, prisma, scoped, statusOf, store } from "./unusual";
import { watched } from "./watched";

// What each path sends, and the checks that only an unusual client or timing reaches.

beforeEach(() =>
  store({ team: [{ id: 1 }, { id: 2 }], staff: [1, 2].map((id) => ({ id, name: `n${id}`, teamId: id })) }),
);

const where = { id: 1 };
const inFirst = (row) => row.team.matches((team) => team.id.is(1));
const capped = () => openPolicy("Staff", (one) => [deny(["create", "update"], "x", one.salary.gt(500))]);

/** The first word of each statement, and each transaction, that reaches the database. */
async function statements(extension, policies, work) {
  const seen = [];
  const client = clientWith({ log: [{ emit: "event", level: "query" }] });
  client.$on(
    "query",
    ({ query }) => /sqlite_master|pg_catalog|^(BEGIN|SET|--)/.test(query) || seen.push(query.split(" ")[0]),
  );
  await work(scoped(policies, {}, extension ? client.$extends(extension) : client));
  return seen.filter((word) => ["SELECT", "INSERT", "UPDATE", "DELETE"].includes(word)).join(" ");
}

const logging = { query: { $allOperations: ({ args, query }) => query(args) } };
const computing = { result: { staff: { one: { compute: () => 1 } } } };
const rename = { data: { name: "New" } };

test.each([
  ["update", logging, { where, ...rename }, "SELECT UPDATE"],
  ["updateMany", logging, rename, "UPDATE"],
  ["delete", logging, { where }, "SELECT SELECT SELECT SELECT DELETE"],
  ["update", computing, { where, ...rename }, "UPDATE"],
  ["update", computing, { where, data: { salary: 1 } }, "SELECT UPDATE"],
  ["update", null, { where, data: { salary: 1 } }, "SELECT UPDATE"],
  ["createMany", null, { data: [{ id: 3, name: "x" }] }, "INSERT"],
  ["findUnique", null, { where }, "SELECT"],
])("%s, with the extension %#, sends only what it must", async (method, extension, args, expected) => {
  expect(await statements(extension, [capped()], (db) => db.staff[method](args))).toBe(expected);
});

test("a guard that memory can decide costs no query, and a failed read isn't tried again", async () => {
  const methods = [];
  const policy = openPolicy("Staff", (one) => [deny("view", "x", one.id.is(2)).on("salary")]);
  const { staff } = scoped(
    [policy],
    {},
    watched(prisma, ({ method }) => methods.push(method)),
  );
  await staff.findUnique({ where });
  await expect(staff.findMany({ take: "x" })).rejects.toThrow("take");
  expect(methods).toEqual(["findFirst", "findMany"]);
});

test("a field rule that repeats the record's adds nothing to the filter", async () => {
  const calls = [];
  const policy = authz.policy("Staff", (one) => [
    allow(["view", "update"], "x", inFirst(one)),
    deny("update", "y", one.id.is(9)).on("salary", "deleted"),
  ]);
  await scoped(
    [policy],
    {},
    watched(prisma, ({ args }) => calls.push(args)),
  ).staff.updateMany({ data: { name: "New", salary: 1, deleted: true } });
  expect(JSON.stringify(calls[0].where).match(/"team"/g)).toHaveLength(2);
});

test("a column that nobody may read isn't loaded for a result extension", async () => {
  const seen = [];
  const extension = {
    result: { staff: { sly: { needs: { hash: true }, compute: ({ hash }) => hash } } },
    query: { staff: { findMany: ({ args, query }) => (seen.push(args.omit), query(args)) } },
  };
  const rows = await scoped(
    [openPolicy("Staff", undefined, { omit: ["hash"] })],
    {},
    prisma.$extends(extension),
  ).staff.findMany({ omit: { hash: true } });
  expect([seen, JSON.stringify(rows).includes("hash-of")]).toEqual([[{ hash: true }], false]);
});

test("a computed fact is asked for each action that reads one, and an extension's delete still runs", async () => {
  const policy = openPolicy("Staff", (one) => [deny("delete", "x", one.busy.is(true))], { computed: ["busy"] });
  const seen = [];
  const client = prisma.$extends({
    query: { staff: { delete: ({ args, query }) => (seen.push(args.where.id), query(args)) } },
  });
  const { staff } = scoped([policy], {}, client).$using(policy, async (rows) =>
    rows.map(({ id }) => ({ busy: id === 2 })),
  );
  const rows = await staff.findMany({ orderBy: { id: "asc" }, can: ["update", "delete"] });
  expect(rows.map(({ can }) => can.delete)).toEqual([true, false]);
  await staff.delete({ where });
  expect(seen).toEqual([1]);
  await expect(scoped([policy]).staff.authorize("delete", { id: 2 })).rejects.toThrow(
    'The policy needs "busy", which was not loaded.',
  );
});

test("an extension's own write carries the rule, and is a 404 if it matches nothing", async () => {
  const policy = openPolicy("Staff", (one) => [deny(["update", "delete"], "x", one.deleted.is(true))]);
  const late = async ({ operation, args }) => {
    await prisma.staff.updateMany({ data: { deleted: true } });
    return prisma.staff[operation](args);
  };
  const { staff } = scoped([policy], {}, prisma.$extends({ query: { staff: { delete: late, update: late } } }));
  await expect(staff.delete({ where })).rejects.toMatchObject({ status: 404 });
  await prisma.staff.updateMany({ data: { deleted: false } });
  await expect(staff.update({ where, ...rename })).rejects.toMatchObject({ status: 404 });
  expect(await prisma.staff.findUnique({ where })).toMatchObject({ name: "n1" });
});

test("a findUnique that an extension sees keeps its key at the top, beside a rule on that key", async () => {
  const policy = authz.policy("Staff", (one) => [allow("view", "x", one.id.lt(2))]);
  const { staff } = scoped([policy], {}, prisma.$extends(logging));
  expect([await staff.findUnique({ where }), await staff.findUnique({ where: { id: 2 } })]).toMatchObject([
    where,
    null,
  ]);
});

test("a row that is gone as soon as it is written is refused by name", async () => {
  const model = {
    staff: {
      async create(args) {
        await this.$parent.staff.create(args);
        return this.$parent.staff.delete({ where: { id: args.data.id } });
      },
    },
  };
  const error = await failure(() =>
    scoped([capped()], {}, prisma.$extends({ model })).staff.create({ data: { id: 3, name: "x" } }),
  );
  expect(error.message).toMatch(/a trigger or an extension that removes the Staff just written\. It can't be checked/);
});

test("a foreign key that the client omits is still where it was checked", async () => {
  const policy = authz.policy("Staff", (one) => [allow(["view", "create"], "x", inFirst(one))]);
  const { staff } = scoped([policy, openPolicy("Team")], {}, clientWith({ omit: { staff: { teamId: true } } }));
  expect(await staff.create({ data: { id: 3, name: "x", teamId: 1 } })).not.toHaveProperty("teamId");
  expect(await statusOf(() => staff.create({ data: { id: 4, name: "x", teamId: 2 } }))).toBe(403);
});

describe("a column that an extension changes on its way out", () => {
  const masked = {
    query: {
      staff: { findMany: async ({ args, query }) => (await query(args)).map((row) => ({ ...row, salary: 0 })) },
    },
  };
  const policy = () => openPolicy("Staff", (one) => [deny("view", "x", not(inFirst(one))).on("salary")]);
  /** The SQLite client under another name, so that only the level of a transaction makes it a snapshot. */
  const posing = (client) =>
    new Proxy(
      {},
      {
        get(_, name) {
          if (name === "$transaction" && client[name]) return (work) => client[name]((inner) => work(posing(inner)));
          return name === "_activeProvider" ? "other" : client[name];
        },
      },
    );
  const list = (db) =>
    db.staff.findMany({ where }).then(
      ([{ salary }]) => salary,
      ({ status }) => status,
    );
  const at = (isolationLevel) => (db) => db.$transaction(list, { isolationLevel });

  test.each([
    ["by itself", list, 0],
    ["at RepeatableRead", at("RepeatableRead"), 0],
    ["at Serializable", at("Serializable"), 0],
    ["at ReadCommitted", at("ReadCommitted"), 409],
    ["at a level that Prisma ignores", (db) => db.$transaction(at("Serializable")), 409],
  ])("is told from a concurrent change only in a snapshot: %s", async (_, read, expected) => {
    expect(await read(scoped([policy()], {}, posing(prisma.$extends(masked))))).toBe(expected);
  });

  test.skipIf(isPostgres)("and every transaction of SQLite's is one", async () => {
    expect(await scoped([policy()], {}, prisma.$extends(masked)).$transaction(list)).toBe(0);
  });
});

describe("a change between two statements", () => {
  const afterFirstSelect = (write) => (hooks.afterSelect = () => ((hooks.afterSelect = undefined), write()));

  test("to a column that a rule compares makes the read start again", async () => {
    const policy = openPolicy("Staff", (one) => [
      deny("delete", "x", one.salary.gt(500)),
      deny("update", "y", inFirst(one)),
    ]);
    afterFirstSelect(() => prisma.staff.update({ where, data: { salary: 900 } }));
    expect(await scoped([policy]).staff.findUnique({ where, can: ["update", "delete"] })).toMatchObject({
      salary: 900,
      can: { delete: false },
    });
  });

  test("to the column behind a count does too", async () => {
    await store({ slip: [{ id: 1, teamCode: "t1" }] });
    const teams = openPolicy("Team", (team) => [deny("view", "x", team.memos.isNotEmpty()).on("code")]);
    afterFirstSelect(async () => {
      await prisma.slip.deleteMany();
      await prisma.team.update({ where, data: { code: "new" } });
    });
    const select = { _count: { select: { slips: true } } };
    expect(await scoped([teams, openPolicy("Slip")]).team.findUnique({ where, select })).toEqual({
      _count: { slips: 0 },
    });
  });
});

test("an update with an include runs in a transaction, so that a failed check of the include takes it back", async () => {
  const begun = [];
  const client = new Proxy(prisma, { get: (_, name) => (name === "$transaction" && begun.push(name), prisma[name]) });
  await scoped([capped(), openPolicy("Team")], {}, client).staff.update({ where, ...rename, include: { team: true } });
  expect(begun).toHaveLength(1);
});

test("two exports that the client itself doesn't need keep their meaning", () => {
  const residual = openPolicy("Staff", (one) => [deny("view", "x", inFirst(one)), deny("view", "y", one.id.is(2))])
    .for({})
    .residual("view");
  expect(stepsIn(residual).map(({ relation }) => relation)).toEqual(["team"]);
  expect(changedMeanwhile().status).toBe(409);
});
