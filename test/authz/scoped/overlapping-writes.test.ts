import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { allow, anyone, createAuthz, deny } from "@/lib/authz";
import { rebuildPaths } from "@/lib/authz-prisma";
import {
  ALL,
  authz,
  forThisDatabase,
  idsOf,
  isPostgres,
  mine,
  openPolicy,
  prisma,
  schema,
  scoped,
  store,
} from "./unusual";

// Two scoped writes that overlap end as if one had run first.

const outcomeOf = (write) =>
  write.then(
    () => "done",
    (error) => error.details?.rule ?? error.status ?? error.code ?? error,
  );
const outcomes = async (...writes) => (await Promise.all(writes.map(outcomeOf))).sort();
const ROUNDS = isPostgres ? 15 : 1;

describe.each([
  ["a plain client", () => prisma],
  ["an extended client", () => prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })],
])("with %s, of two colleagues who remove each other by", (_, client) => {
  const isColleague = (staff) => staff.team.matches((team) => team.staff.some((one) => one.name.is(mine("name"))));
  const staff = authz.policy("Staff", (one) => [
    allow("view", "x", anyone),
    allow(["update", "delete"], "colleague", isColleague(one)),
  ]);

  test.each([
    ["delete", (table, id) => table.delete({ where: { id } })],
    ["deleteMany", (table, id) => table.deleteMany({ where: { id } })],
    ["update", (table, id) => table.update({ where: { id }, data: { name: "gone" } })],
  ])("%s, one stays", async (_, remove) => {
    await store({ team: [{ id: 1 }] });
    for (let round = 0; round < ROUNDS; round++) {
      await prisma.staff.deleteMany();
      await store({ staff: [1, 2].map((id) => ({ id, name: `n${id}`, teamId: 1 })) });
      await outcomes(...[1, 2].map((id) => remove(scoped([staff], { name: `n${id}` }, client()).staff, 3 - id)));
      expect(await prisma.staff.count({ where: { name: { not: "gone" } } })).toBe(1);
    }
  });
});

test("many writes to one row, and to one hierarchy, all get their turn", async () => {
  await store({ team: [{ id: 1 }], staff: [{ id: 1, name: "Ann", teamId: 1 }], owner: [{ id: 1 }] });
  const staff = authz.policy("Staff", (one) => [
    allow(
      ALL,
      "x",
      one.team.matches((team) => team.id.is(1)),
    ),
  ]);
  const db = scoped([staff, openPolicy("Folder"), openPolicy("Owner")]);
  await db.folder.create({ data: { id: 100, ownerId: 1 } });
  const many = Array.from({ length: isPostgres ? 30 : 3 }, (_, at) => at);
  await Promise.all(many.map(() => db.staff.update({ where: { id: 1 }, data: { salary: { increment: 1 } } })));
  await Promise.all(many.map((id) => db.folder.create({ data: { id, ownerId: 1, parentId: 100 } })));
  expect(await prisma.staff.findFirst()).toMatchObject({ salary: 100 + many.length });
  expect(await prisma.folderPath.count({ where: { ancestorId: 100 } })).toBe(1 + many.length);
});

// SQLite runs one transaction at a time.
describe.runIf(isPostgres)("in a hierarchy", () => {
  const locked = (folder) => folder.orAnyAncestor((above) => above.locked.is(true));
  const db = () =>
    scoped([openPolicy("Folder", (folder) => [deny("delete", "locked", locked(folder))]), openPolicy("Owner")]);
  const move = (client, id, parentId) => client.folder.update({ where: { id }, data: { parentId } });

  /** Folders 1 > 2, and 3 > 4. */
  async function plant() {
    await prisma.owner.deleteMany();
    await store({
      owner: [{ id: 1 }],
      folder: [null, 1, null, 3].map((parentId, at) => ({ id: at + 1, ownerId: 1, parentId })),
    });
    await rebuildPaths(prisma, schema, "Folder");
  }

  async function untilBlocked() {
    const waiting = () =>
      prisma.$queryRaw`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    while ((await waiting()).length === 0) await setTimeout(5);
  }

  /** `second` starts after `first`, and waits for a lock until the transaction of `first` has gone on with `then`. */
  async function overlapping(first, second, { then = () => {}, isolationLevel } = {}) {
    let late;
    const work = async (tx) => {
      await first(tx);
      late = outcomeOf(second());
      await untilBlocked();
      await then(tx);
    };
    return [await outcomeOf(db().$transaction(work, { isolationLevel, timeout: 60_000 })), await late];
  }

  test("a delete that waits for a lock on the folder is refused", async () => {
    await plant();
    const lock = (tx) => tx.folder.update({ where: { id: 2 }, data: { locked: true } });
    expect(await overlapping(lock, () => db().folder.delete({ where: { id: 2 } }))).toEqual(["done", "locked"]);
    expect(await idsOf(prisma.folder)).toEqual([1, 2, 3, 4]);
  });

  test("a deadlock is tried again, or is a 409", async () => {
    await plant();
    const rename = (tx) => tx.folder.update({ where: { id: 2 }, data: { name: "New" } });
    const [first, second] = await overlapping(rename, () => move(db(), 2, 3), { then: (tx) => move(tx, 2, 4) });
    expect(["done", 409]).toContain(first);
    expect(second).toBe("done");
  });

  const LEVELS = ["alone", "ReadCommitted", "RepeatableRead", "Serializable"];
  const at = (level, work) => (level === "alone" ? work(db()) : db().$transaction(work, { isolationLevel: level }));
  const MIXES = LEVELS.slice(1).flatMap((first) => LEVELS.map((second) => [first, second]));

  test.each(LEVELS)("a move (%s) into a folder that is being deleted is a Problem", async (level) => {
    await plant();
    const [first, second] = await overlapping(
      (tx) => tx.folder.delete({ where: { id: 4 } }),
      () => at(level, (client) => move(client, 2, 4)),
    );
    expect([first, second]).toEqual(["done", ["alone", "ReadCommitted"].includes(level) ? 400 : 409]);
  });

  test.each(MIXES)("two moves (%s, %s) make no cycle", async (isolationLevel, level) => {
    await plant();
    const [first, second] = await overlapping(
      (tx) => move(tx, 1, 4),
      () => at(level, (client) => move(client, 3, 2)),
      { isolationLevel },
    );
    expect([first, second]).toEqual(["done", ["alone", "ReadCommitted"].includes(level) ? "no cycles" : 409]);
    expect(await prisma.folder.findUnique({ where: { id: 3 } })).toMatchObject({ parentId: null });
  });

  test.each(MIXES)(
    "a folder made (%s) while its parent moves (%s) has the right paths",
    async (isolationLevel, level) => {
      await plant();
      const create = (tx) => tx.folder.create({ data: { id: 5, ownerId: 1, parentId: 2 } });
      const [, second] = await overlapping(create, () => at(level, (client) => move(client, 2, 4)), { isolationLevel });
      const above = await prisma.folderPath.findMany({ where: { descendantId: 5 } });
      expect(above.map(({ ancestorId }) => ancestorId).sort()).toEqual(second === "done" ? [2, 3, 4, 5] : [1, 2, 5]);
    },
  );

  test.each([
    ["the adapter's schema", { adapterSchema: "two" }],
    [
      "@@schema",
      {
        models: (models) =>
          forThisDatabase(models)
            .replace('provider = "sqlite"', '$&\n  schemas = ["two"]')
            .replace(/^(model [^}]*)\}/gm, '$1  @@schema("two")\n}'),
      },
    ],
  ])("the paths are written in %s", async (_, options) => {
    const { openDatabase } = await import("../database");
    const other = await openDatabase("scoped/unusual.prisma", {
      models: forThisDatabase,
      tables: (statements) => ["CREATE EXTENSION citext", ...statements],
      ...options,
    });
    try {
      const policy = (model, rules) =>
        createAuthz()
          .withSchema(other.schema)
          .policy(model, (row) => [allow(ALL, "x", anyone), ...rules(row)]);
      const folders = policy("Folder", (folder) => [deny("view", "locked", locked(folder))]);
      const { folder, owner } = scoped([folders, policy("Owner", () => [])], {}, other.prisma);
      await owner.create({ data: { id: 1 } });
      for (const id of [1, 2, 3]) await folder.create({ data: { id, ownerId: 1, parentId: id === 2 ? 1 : null } });
      await folder.update({ where: { id: 1 }, data: { locked: true } });
      expect(await idsOf(folder)).toEqual([3]);
    } finally {
      await other.close();
    }
  });
});
