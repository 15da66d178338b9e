import { describe, expect, test, vi } from "vitest";
import { Problem } from "@/lib/authz";
import { createSystem } from "@/lib/authz-prisma";
import { CLIENTS, ann, failure, policies, prisma, scoped, stored } from "./kitchen";

const data = { title: "New" };
const one = { id: 1 };

/** A client whose hooks keep what they are told. */
function recording(options) {
  const [before, after] = [[], []];
  const hooks = { beforeWrite: (write) => void before.push(write), afterWrite: (write) => void after.push(write) };
  return { db: scoped({ ...hooks, ...options }), before, after };
}

const nameOf = ({ action, model, before, after, fields }) => [action, model, (before ?? after).id, ...fields].join(" ");
const names = (writes) => writes.map(nameOf).sort();

/** Every stored row, under a name such as "Recipe 1". */
async function snapshot() {
  const rows = new Map();
  for (const model of ["Recipe", "Step", "Diet"]) {
    for (const row of await prisma[model.toLowerCase()].findMany()) rows.set(`${model} ${row.id}`, row);
  }
  return (model, { id }) => rows.get(`${model} ${id}`) ?? null;
}

const nested = (steps) => (db) => db.recipe.update({ where: one, data: { steps } });
const TWO_NEW = [{ id: 8 }, { id: 9 }];

const WRITES = [
  ["create", (db) => db.recipe.create({ data: { id: 9 }, select: { id: true } }), ["create Recipe 9"]],
  ["createMany", (db) => db.recipe.createMany({ data: TWO_NEW }), ["create Recipe 8", "create Recipe 9"]],
  [
    "createManyAndReturn",
    (db) => db.recipe.createManyAndReturn({ data: TWO_NEW }),
    ["create Recipe 8", "create Recipe 9"],
  ],
  ["update", (db) => db.recipe.update({ where: one, data }), ["update Recipe 1 title"]],
  [
    "an update that is checked afterwards",
    (db) => db.recipe.update({ where: one, data: { listed: false } }),
    ["update Recipe 1 listed"],
  ],
  [
    "a named action",
    (db) => db.recipe.update({ where: one, data: { frozen: true }, action: "freeze" }),
    ["freeze Recipe 1 frozen"],
  ],
  ["updateMany", (db) => db.recipe.updateMany({ data }), ["update Recipe 1 title", "update Recipe 2 title"]],
  [
    "updateManyAndReturn",
    (db) => db.recipe.updateManyAndReturn({ data: { listed: false } }),
    ["update Recipe 1 listed", "update Recipe 2 listed"],
  ],
  [
    "an upsert that updates",
    (db) => db.recipe.upsert({ where: one, create: one, update: data }),
    ["update Recipe 1 title"],
  ],
  [
    "an upsert that creates",
    (db) => db.recipe.upsert({ where: { id: 9 }, create: { id: 9 }, update: data }),
    ["create Recipe 9"],
  ],
  ["delete, but not its cascade", (db) => db.recipe.delete({ where: one }), ["delete Recipe 1"]],
  ["deleteMany", (db) => db.recipe.deleteMany(), ["delete Recipe 1", "delete Recipe 2"]],
  [
    "deleteMany with no cascade",
    (db) => db.step.deleteMany({ where: { recipeId: 1 } }),
    ["delete Step 1", "delete Step 2"],
  ],
  [
    "a nested create",
    (db) => db.recipe.create({ data: { id: 9, steps: { create: TWO_NEW } } }),
    ["create Recipe 9", "create Step 8", "create Step 9"],
  ],
  ["a nested createMany", nested({ createMany: { data: TWO_NEW } }), ["create Step 8", "create Step 9"]],
  ["a nested update", nested({ update: { where: one, data: { text: "Dice" } } }), ["update Step 1 text"]],
  [
    "a nested updateMany",
    nested({ updateMany: { where: {}, data: { text: "Dice" } } }),
    ["update Step 1 text", "update Step 2 text"],
  ],
  ["a nested upsert", nested({ upsert: { where: { id: 9 }, create: { id: 9 }, update: {} } }), ["create Step 9"]],
  ["a nested set", nested({ set: [{ id: 2 }, { id: 3 }] }), ["update Step 1 recipeId", "update Step 3 recipeId"]],
  ["a nested delete", nested({ delete: one }), ["delete Step 1"]],
  ["a nested deleteMany", nested({ deleteMany: {} }), ["delete Step 1", "delete Step 2"]],
  [
    "an implicit link",
    (db) => db.recipe.update({ where: one, data: { diets: { connect: { id: "vegan" } } } }),
    ["update Diet vegan recipes", "update Recipe 1 diets"],
  ],
];

describe.each(CLIENTS)("with %s", (_, client) => {
  describe.each(WRITES)("%s", (_, write, expected) => {
    test("tells each hook once of each record, with the whole rows", async () => {
      const { db, before, after } = recording({ prisma: client });
      const was = await snapshot();
      await write(db);
      const is = await snapshot();

      expect(names(after)).toEqual(expected);
      expect(names(before)).toEqual(expected.filter((name) => !name.startsWith("create")));
      for (const told of after) {
        const row = told.before ?? told.after;
        expect([told.before, told.after]).toEqual([was(told.model, row), is(told.model, row)]);
      }
      for (const told of before) expect([told.before, told.after]).toEqual([was(told.model, told.before), null]);
    });

    test("is undone, with what the hook wrote, if the hook throws for its last record", async () => {
      const error = new Error("The log is full.");
      let left = expected.length;
      const afterWrite = async ({ prisma: transaction }) => {
        await transaction.entry.create({ data: { text: "seen" } });
        if (--left === 0) throw error;
      };
      expect(await failure(() => write(scoped({ prisma: client, afterWrite })))).toBe(error);
    });
  });

  test.each([
    [403, "create", (db) => db.recipe.create({ data: { id: 9, chef: "bob" } })],
    [403, "createMany", (db) => db.recipe.createMany({ data: [{ id: 8, chef: "bob" }, { id: 9 }] })],
    [403, "update", (db) => db.recipe.update({ where: { id: 3 }, data })],
    [404, "update", (db) => db.recipe.update({ where: { id: 4 }, data })],
    [409, "update", (db) => db.recipe.update({ where: { id: 5 }, data })],
    [412, "update", (db) => db.recipe.update({ where: one, data, version: 6 })],
    [403, "upsert", (db) => db.recipe.upsert({ where: { id: 3 }, create: { id: 3 }, update: data })],
    [403, "delete", (db) => db.recipe.delete({ where: { id: 3 } })],
    [412, "delete", (db) => db.recipe.delete({ where: one, version: 6 })],
    [403, "a nested create", nested({ create: { id: 9, text: "Burn" } })],
  ])("a %i of %s calls no hook", async (status, _, write) => {
    const { db, before, after } = recording({ prisma: client });
    expect(await failure(() => write(db))).toMatchObject({ status });
    expect([before, after]).toEqual([[], []]);
  });

  test("an update that is refused for its result doesn't reach afterWrite, and beforeWrite's work is undone", async () => {
    const beforeWrite = ({ prisma: transaction }) => transaction.entry.create({ data: { text: "seen" } });
    const { db, after } = recording({ prisma: client, beforeWrite });
    expect(await failure(() => db.recipe.update({ where: one, data: { chef: "bob" } }))).toMatchObject({ status: 403 });
    expect(after).toEqual([]);
  });

  test("a later refusal undoes what the hook wrote of an earlier record", async () => {
    const afterWrite = vi.fn(({ prisma: transaction }) => transaction.entry.create({ data: { text: "seen" } }));
    const db = scoped({ prisma: client, afterWrite });
    const write = () => db.recipe.update({ where: one, data: { ...data, steps: { create: { id: 9, text: "Burn" } } } });
    expect(await failure(write)).toMatchObject({ status: 403 });
    expect(afterWrite).toHaveBeenCalledOnce();
  });

  test.each(["update", "updateMany", "delete", "deleteMany"])("beforeWrite alone can refuse %s", async (method) => {
    const db = scoped({ prisma: client, beforeWrite: () => Promise.reject(new Problem(409, "It is on the menu.")) });
    const args = method.startsWith("update") ? { where: one, data } : { where: one };
    expect(await failure(() => db.recipe[method](args))).toMatchObject({ status: 409, message: "It is on the menu." });
  });

  test("the hooks read the row on either side of the statement, and what they write is kept", async () => {
    const log = async ({ prisma: transaction }) => {
      const { title, secret } = await transaction.recipe.findUnique({
        where: one,
        select: { title: true, secret: true },
      });
      await transaction.entry.create({ data: { text: `${title} ${secret}` } });
    };
    await scoped({ prisma: client, beforeWrite: log, afterWrite: log }).recipe.update({ where: one, data });
    const entries = await prisma.entry.findMany({ orderBy: { id: "asc" } });
    expect(entries.map(({ text }) => text)).toEqual(["Soup nutmeg", "New nutmeg"]);
  });

  test("a hook sees the columns that the caller's result leaves out", async () => {
    const { db, after } = recording({ prisma: client });
    const result = await db.recipe.update({ where: one, data: { cost: 6 } });
    expect(Object.keys(result).filter((column) => ["id", "cost", "secret"].includes(column))).toEqual(["id"]);
    expect(after).toMatchObject([
      {
        caller: ann,
        before: { cost: 5, secret: "nutmeg", revision: 1 },
        after: { cost: 6, secret: "nutmeg", revision: 2 },
      },
    ]);
    expect(after[0].policy).toBe(policies[0]);
  });
});

test("rows that a bulk write skips, and reads, are not reported", async () => {
  const { db, before, after } = recording();
  const others = { id: { in: [3, 4, 5] } };
  expect(await db.recipe.updateMany({ where: others, data })).toEqual({ count: 0 });
  expect(await db.recipe.deleteMany({ where: others })).toEqual({ count: 0 });
  await db.recipe.authorize("update", one);
  await db.recipe.upsert({ where: one, create: one, update: {} });
  expect([before, after]).toEqual([[], []]);
});

test("a limit holds for the hooks too", async () => {
  const { db, after } = recording();
  await db.step.deleteMany({ limit: 2 });
  const [left] = await prisma.step.findMany();
  expect([...after.map(({ before }) => before.id), left.id].sort()).toEqual([1, 2, 3]);
});

test.runIf(process.env.KEYWARD_TEST_POSTGRES)("a duplicate that createMany skips is not reported", async () => {
  const { db, after } = recording();
  await db.recipe.createMany({ data: [one, { id: 9 }], skipDuplicates: true });
  expect(names(after)).toEqual(["create Recipe 9"]);
});

test("a row whose key changes is paired with what it was", async () => {
  const { db, after } = recording();
  await db.jar.updateMany({ data: { shelf: "low" } });
  expect(after).toMatchObject([{ before: { shelf: "top", version: 1 }, after: { shelf: "low", version: 2 } }]);
});

test("a hook can't change the caller's result through its rows", async () => {
  const db = scoped({ afterWrite: ({ after }) => void (after.title = "Changed") });
  expect(await db.recipe.update({ where: one, data })).toMatchObject(data);
});

test("the caller is the one whom aroundWrite passes on", async () => {
  const bob = { id: "bob" };
  const { db, after } = recording({ aroundWrite: (_, run) => run(bob) });
  await db.recipe.update({ where: { id: 3 }, data });
  expect(after).toMatchObject([{ caller: bob }]);
});

test("in $transaction, a hook's error undoes only its own write", async () => {
  const afterWrite = async ({ after, prisma: transaction }) => {
    await transaction.entry.create({ data: { text: after.title } });
    if (after.id === 2) throw new Error("Not that one.");
  };
  await scoped({ afterWrite }).$transaction(async (db) => {
    await db.recipe.update({ where: one, data });
    await expect(db.recipe.update({ where: { id: 2 }, data: { title: "Lost" } })).rejects.toThrow("Not that one.");
  });
  expect([await stored("recipe", 1), await stored("recipe", 2)]).toMatchObject([data, { title: "Stew" }]);
  expect(await prisma.entry.findMany()).toMatchObject([{ text: "New" }]);
});

test("after a conflict the hook runs again, and its first work is undone", async () => {
  let runs = 0;
  const afterWrite = async ({ prisma: transaction }) => {
    await transaction.entry.create({ data: { text: `run ${++runs}` } });
    if (runs === 1) throw Object.assign(new Error("write conflict"), { code: "P2034" });
  };
  expect(await scoped({ afterWrite }).recipe.update({ where: one, data })).toMatchObject({ revision: 2 });
  expect(await prisma.entry.findMany()).toMatchObject([{ text: "run 2" }]);
});

test("overlapping updates leave an unbroken log", async () => {
  const afterWrite = ({ before, after, prisma: transaction }) =>
    transaction.entry.create({ data: { text: `${before.revision}>${after.revision}` } });
  await Promise.all([1, 2, 3, 4].map(() => scoped({ afterWrite }).recipe.update({ where: one, data })));
  expect((await prisma.entry.findMany()).map(({ text }) => text).sort()).toEqual(["1>2", "2>3", "3>4", "4>5"]);
});

test("asSystem calls no hook", async () => {
  const hook = vi.fn();
  const system = createSystem({ prisma, policies, beforeWrite: hook, afterWrite: hook })("a test");
  expect(await system.recipe.updateMany({ data })).toEqual({ count: 5 });
  expect(hook).not.toHaveBeenCalled();
});

describe("an extension", () => {
  test("that changes the data is reported with what was stored", async () => {
    const update = ({ args, query }) => query({ ...args, data: { ...args.data, rating: 3 } });
    const { db, after } = recording({ prisma: prisma.$extends({ query: { recipe: { update } } }) });
    await db.recipe.update({ where: one, data });
    expect(after).toMatchObject([{ fields: ["title"], before: { rating: null }, after: { ...data, rating: 3 } }]);
  });

  test("that changes results doesn't change the hook's rows", async () => {
    const title = { needs: { title: true }, compute: (row) => row.title.toUpperCase() };
    const { db, after } = recording({ prisma: prisma.$extends({ result: { recipe: { title } } }) });
    expect(await db.recipe.update({ where: one, data })).toMatchObject({ title: "NEW" });
    expect(after).toMatchObject([{ before: { title: "Soup" }, after: data }]);
  });

  test("that writes by itself is not reported", async () => {
    const unlist = ({ args }) => prisma.recipe.update({ where: args.where, data: { listed: false } });
    const { db, before, after } = recording({ prisma: prisma.$extends({ query: { recipe: { delete: unlist } } }) });
    await db.recipe.delete({ where: one });
    expect([await stored("recipe", 1), before, after]).toMatchObject([{ listed: false }, [], []]);
  });
});

describe.each(CLIENTS)("with %s, a hook's query that finds no record", (_, client) => {
  test.each(WRITES)("fails %s with its own error", async (_, write) => {
    const afterWrite = ({ prisma: transaction }) => transaction.entry.update({ where: { id: -1 }, data: { text: "" } });
    expect(await failure(() => write(scoped({ prisma: client, afterWrite })))).toMatchObject({ code: "P2025" });
  });
});
