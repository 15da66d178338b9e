import { describe, expect, test, vi } from "vitest";
import { allow, anyone, createAuthz, deny } from "@/lib/authz";
import { rebuildPaths, updatePaths } from "@/lib/authz-prisma";
import { inTransaction } from "@/lib/authz-prisma/savepoint";
import { isPostgres, openPolicy, prisma, schema, scoped, store } from "./unusual";
import { watched } from "./watched";

// What the client asks of PostgreSQL, and makes of its answers, shown on SQLite so that mutation testing covers it.
// The other files in this folder show the outcome on PostgreSQL itself.

const PLAIN = ["id", "name", "salary", "teamId", "deleted"].map((name) => ({ name, exact: true, changes: false }));

/** The SQLite client, posing as PostgreSQL's. `log` gets each transaction's level, each method and each raw statement. */
function posing({
  base = prisma,
  catalog = PLAIN,
  failures = [],
  adapter = {},
  provider = "postgresql",
  version = "7.10.0",
  engine = "ClientEngine",
} = {}) {
  const log = [];
  const pose = (client) => {
    const own = {
      _activeProvider: provider,
      _clientVersion: version,
      _engine: { name: engine },
      _engineConfig: { adapter: adapter ?? undefined },
      $transaction(work, options) {
        log.push(`begin ${options?.isolationLevel}`);
        if (failures.length > 0 && failures[0]) return Promise.reject(failures.shift());
        failures.shift();
        return inTransaction(client, (inner) => work(pose(inner)));
      },
      async $queryRaw({ sql, values }) {
        if (sql.includes("pg_catalog")) return (log.push(`catalog ${values}`), catalog);
        return [{ postgres: true, levels: 1 }];
      },
      $executeRaw: async ({ sql, values }) =>
        void log.push(`${sql.trim().replace(/\s+/g, " ")} ${JSON.stringify(values)}`),
    };
    const tableOf = (table) =>
      new Proxy(table, { get: (_, method) => (args) => (log.push(method), table[method](args)) });
    return new Proxy(
      {},
      { get: (_, name) => (name in own ? own[name] : /^[$_]/.test(name) ? client[name] : tableOf(client[name])) },
    );
  };
  return { client: pose(base), log };
}

const where = { id: 1 };
const data = { name: "New" };
const fill = () => store({ team: [where], staff: [{ id: 1, name: "Ann", teamId: 1 }] });
const BEGIN = "begin Serializable";

describe.skipIf(isPostgres)("a transaction", () => {
  const byTeam = () =>
    openPolicy("Staff", (one) => [
      deny(
        "update",
        "x",
        one.team.matches((team) => team.secret.is(true)),
      ),
    ]);
  async function logOf(write, policy = openPolicy("Staff"), options = {}) {
    await fill();
    const { client, log } = posing(options);
    await write(scoped([policy, openPolicy("Team")], {}, client));
    return log.filter((line) => !line.startsWith("catalog"));
  }

  test.each([
    [{ version: "6.19.0" }, ["COMMIT []"]],
    [{ version: "6.19.0", engine: "LibraryEngine" }, []],
    [{ version: "6.19.0", provider: "other" }, []],
    [{ version: "7.6.0" }, []],
  ])(
    "commits by a query of its own only where a failed commit would lose the connection: %j",
    async (options, last) => {
      const log = await logOf((db) => db.$transaction((tx) => tx.staff.count()), undefined, options);
      expect(log).toEqual(["begin undefined", "count", ...last]);
    },
  );

  test("isn't needed for an update that reads only its own row", async () => {
    await prisma.staff.create({ data: { id: 2, name: "Bob", notes: { team: 1 } } });
    const write = (db) => db.staff.update({ where: { id: 2, notes: { equals: { team: 1 } } }, data });
    expect(await logOf(write)).toEqual(["update"]);
  });

  test.each([
    ["update", (db) => db.staff.update({ where, data }), byTeam],
    ["update", (db) => db.staff.update({ where: { ...where, OR: [{ team: where }, data] }, data })],
    ["updateMany", (db) => db.staff.updateMany({ data })],
    ["deleteMany", (db) => db.staff.deleteMany()],
  ])("is serializable for an %s that reads other rows", async (method, write, policy) => {
    expect(await logOf(write, policy?.())).toEqual([BEGIN, method]);
  });

  test("isn't needed for that on SQLite", async () => {
    await fill();
    const log = [];
    const client = new Proxy(prisma, { get: (_, name) => (name === "$transaction" && log.push(name), prisma[name]) });
    await scoped([byTeam()], {}, client).staff.updateMany({ data });
    await scoped([openPolicy("Staff", () => [], { omit: ["hash"] })], {}, client).staff.update({ where, data });
    expect(log).toEqual([]);
  });

  test("of the app's own keeps its level, and needs no savepoint for one statement", async () => {
    const work = (db) => db.$transaction((tx) => tx.staff.updateMany({ data }), { isolationLevel: "ReadCommitted" });
    expect(await logOf(work)).toEqual(["begin ReadCommitted", "updateMany"]);
  });

  const CONFLICTS = [
    { code: "P2034" },
    { cause: { originalCode: "40001" } },
    { code: "P2010", meta: { driverAdapterError: { cause: { originalCode: "40P01" } } } },
  ];

  test("of the client's own starts again after a conflict", async () => {
    const log = await logOf((db) => db.staff.deleteMany(), undefined, { failures: [...CONFLICTS] });
    expect(log).toEqual([...Array(4).fill(BEGIN), "deleteMany"]);
  });

  test("gives up with a 409 after twenty", async () => {
    const random = vi.spyOn(Math, "random").mockReturnValue(0);
    const failures = Array(25).fill(CONFLICTS[0]);
    const write = (db) => expect(db.staff.deleteMany()).rejects.toMatchObject({ status: 409, cause: CONFLICTS[0] });
    expect(await logOf(write, undefined, { failures }).finally(() => random.mockRestore())).toHaveLength(20);
  });

  test.each([
    ["for the app's callback", [CONFLICTS[1]], 1],
    ["for a write inside it", [undefined, CONFLICTS[0]], 2],
  ])("doesn't start again %s", async (_, failures, begun) => {
    const work = (db) =>
      expect(db.$transaction((tx) => tx.staff.delete({ where }))).rejects.toMatchObject({ status: 409 });
    expect(await logOf(work, undefined, { failures })).toHaveLength(begun);
  });

  test.each([
    ["once for a broken foreign key", { code: "P2003" }, 2],
    ["never for another error", { code: "P2000" }, 1],
    ["never for something that isn't one", "text", 1],
  ])("starts again %s", async (_, error, begun) => {
    const write = (db) => expect(db.staff.deleteMany()).rejects.toBe(error);
    expect(await logOf(write, undefined, { failures: [error, error, error] })).toHaveLength(begun);
  });

  test("fails without the detail of the database's error, and leaves other causes alone", async () => {
    const cause = { originalCode: "23514", detail: "a row", hint: "a row" };
    const own = { cause: { detail: "mine" } };
    const failures = [{ meta: { driverAdapterError: { cause } } }, own];
    await logOf(async (db) => Promise.allSettled([db.staff.deleteMany(), db.staff.deleteMany()]), undefined, {
      failures,
    });
    expect([cause, own.cause]).toEqual([{ originalCode: "23514" }, { detail: "mine" }]);
  });
});

describe.skipIf(isPostgres)("the catalog", () => {
  const withNative = (native) => {
    const { Doc } = schema.models;
    const columns = { ...Doc.columns, word: { ...Doc.columns.word, native } };
    return createAuthz()
      .withSchema({ models: { ...schema.models, Doc: { ...Doc, columns } } })
      .policy("Doc", (doc) => [allow(["view", "update"], "x", anyone), deny("update", "y", doc.word.is("sealed"))]);
  };
  const row = (more) => [
    { name: "id", exact: true, changes: false },
    { name: "the_word", changes: false, ...more },
  ];

  test.each([
    [row({ exact: true }), undefined, 1],
    [row({ exact: false, uuid: true }), undefined, 3],
    [row({ exact: false, uuid: true }), "Uuid", 1],
    [row({ exact: true, uuid: false }), "Uuid", 3],
    [[], undefined, 3],
  ])("says whether a column needs the database to compare it: %j, %s", async (catalog, native, queries) => {
    await store({ doc: [{ id: 1, word: "open" }] });
    const { client, log } = posing({ catalog });
    await scoped([withNative(native)], {}, client).doc.findMany({ can: ["update"] });
    expect(log).toEqual(["findMany", "catalog docs", ...Array(queries - 1).fill("findMany")]);
  });

  test.each([
    [row(), "update"],
    [row({ changes: true }), BEGIN],
    [[], BEGIN],
  ])("says whether an update needs a check afterwards: %j", async (catalog, first) => {
    await store({ doc: [where] });
    const { client, log } = posing({ catalog });
    await scoped([withNative()], {}, client).doc.update({ where, data: { title: "New" } });
    expect(log[1]).toBe(first);
  });
});

test.skipIf(isPostgres).each([
  [{ catalog: PLAIN }, ["createManyAndReturn"]],
  [{ catalog: [{ name: "id" }, { name: "name", triggered: true }] }, ["create", "create"]],
  [{ catalog: [] }, ["create", "create"]],
  [{ provider: "other" }, ["create", "create"]],
])("new rows go together only in a table that is known to have no insert trigger: %j", async (options, expected) => {
  const { client, log } = posing(options);
  await scoped([openPolicy("Staff")], {}, client).staff.createMany({ data: [1, 2].map((id) => ({ id, name: "" })) });
  expect(log.filter((line) => line.startsWith("create"))).toEqual(expected);
});

test.skipIf(isPostgres)(
  "outside a snapshot, a deleteMany by keys repeats its filter, and leaves no part of a tree",
  async () => {
    await store({ owner: [where], folder: [{ id: 1, ownerId: 1 }] });
    const lock = ({ client, method }) =>
      method === "deleteMany" && client.folder.updateMany({ data: { locked: true } });
    const policy = openPolicy("Folder", (folder) => [deny("delete", "x", folder.locked.is(true))]);
    const db = scoped([policy], {}, posing({ base: watched(prisma, lock) }).client);
    await expect(db.$transaction((tx) => tx.folder.deleteMany())).rejects.toMatchObject({ status: 409 });
    expect(await prisma.folder.count()).toBe(1);
  },
);

describe.skipIf(isPostgres)("a hierarchy", () => {
  const PATHS = '"public"."FolderPath"';
  const LOCK = 'SELECT pg_advisory_xact_lock(hashtext(?)) ["Folder []"]';
  const touching = (...ids) =>
    `UPDATE ${PATHS} SET "ancestorId" = "ancestorId" WHERE "ancestorId" = "descendantId" AND "descendantId" IN (${ids.map(() => "?")}) [${ids}]`;

  test.each([
    ["a new row", (db) => db.folder.create({ data: { id: 3, ownerId: 1, parentId: 1 } }), [1, 9]],
    ["a move", (db) => db.folder.update({ where: { id: 2 }, data: { parentId: 1 } }), [1, 9, 2]],
    ["a delete", (db) => db.folder.delete({ where: { id: 2 } }), [2]],
    ["a cascade", (db) => db.owner.delete({ where: { id: 2 } }), [2]],
  ])("is locked, and its paths are touched, for %s", async (_, write, ids) => {
    const folder = [
      { id: 9, ownerId: 1 },
      { id: 1, ownerId: 1, parentId: 9 },
      { id: 2, ownerId: 2 },
    ];
    await store({ owner: [where, { id: 2 }], folder });
    await rebuildPaths(prisma, schema, "Folder");
    const { client, log } = posing();
    await write(scoped([openPolicy("Folder"), openPolicy("Owner")], {}, client));
    expect(log.filter((line) => /^(SELECT|UPDATE)/.test(line))).toEqual([LOCK, touching(...ids)]);
  });

  const inSchema = { models: { ...schema.models, FolderPath: { ...schema.models.FolderPath, schema: 'a"b' } } };

  test.each([
    [{ adapter: { options: { schema: "two" } } }, schema, '"two"."FolderPath"'],
    [{ adapter: { options: { schema: "two" } } }, inSchema, '"a""b"."FolderPath"'],
    [{ adapter: null }, schema, '"FolderPath"'],
    [{ provider: "sqlite" }, schema, '"FolderPath"'],
  ])("is written where Prisma looks for it: %j", async (options, facts, table) => {
    const folder = [
      { id: 9, ownerId: 1 },
      { id: 1, ownerId: 1, parentId: 9 },
    ];
    await store({ owner: [where], folder });
    await rebuildPaths(prisma, schema, "Folder");
    const { client, log } = posing(options);
    await updatePaths(client, facts, "Folder", where);
    expect(log.at(-2)).toContain(`DELETE FROM ${table} WHERE`);
    expect(log.at(-1)).toContain(`INSERT INTO ${table} (`);
  });
});
