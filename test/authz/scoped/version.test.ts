import { describe, expect, test } from "vitest";
import { allow, anyone, deny } from "@/lib/authz";
import { checkVersion, createSystem } from "@/lib/authz-prisma";
import { ALL, CLIENTS, authz, failure, policies, prisma, scoped, stored } from "./kitchen";

const data = { title: "New" };
const revisions = async () => (await prisma.recipe.findMany({ orderBy: { id: "asc" } })).map((row) => row.revision);
const edits = async () => (await prisma.step.findMany({ orderBy: { id: "asc" } })).map((row) => row.edits);

describe.each(CLIENTS)("with %s", (_, client) => {
  const db = scoped({ prisma: client });
  const system = createSystem({ prisma: client, policies })("a test");
  const where = { id: 2 };

  test.each([
    ["update", () => db.recipe.update({ where, data })],
    ["an update that is checked afterwards", () => db.recipe.update({ where, data: { chef: "ann" } })],
    ["an update with no data", () => db.recipe.update({ where, data: {} })],
    ["a named action", () => db.recipe.update({ where, data: { frozen: true }, action: "freeze" })],
    ["upsert", () => db.recipe.upsert({ where, create: where, update: data })],
    [
      "an update with a nested write",
      () => db.recipe.update({ where, data: { ...data, steps: { create: { id: 9 } } } }),
    ],
    ["asSystem's update", () => system.recipe.update({ where, data })],
    ["asSystem's updateMany", () => system.recipe.updateMany({ where, data })],
  ])("%s raises that record's version by one", async (_, write) => {
    await write();
    expect(await revisions()).toEqual([1, 8, 1, 1, 1]);
  });

  test.each(["updateMany", "updateManyAndReturn"])("%s raises the versions of the permitted rows", async (method) => {
    await db.recipe[method]({ data });
    expect(await revisions()).toEqual([2, 8, 1, 1, 1]);
  });

  test.each([
    ["update", { update: { where: { id: 1 }, data: { text: "Dice" } } }, [1, 0, 0]],
    ["updateMany", { updateMany: { where: {}, data: { text: "Dice" } } }, [1, 1, 0]],
    ["upsert", { upsert: { where: { id: 2 }, create: { id: 2 }, update: { text: "Dice" } } }, [0, 1, 0]],
    ["connect", { connect: { id: 3 } }, [0, 0, 1]],
    ["disconnect", { disconnect: { id: 1 } }, [1, 0, 0]],
    ["set", { set: [{ id: 2 }, { id: 3 }] }, [1, 0, 1]],
  ])("a nested %s raises the versions of the records that it changes, and not the outer one", async (_, steps, all) => {
    await db.recipe.update({ where: { id: 1 }, data: { steps } });
    expect([await edits(), await revisions()]).toEqual([all, [1, 7, 1, 1, 1]]);
  });

  describe.each([
    ["update", (id, version) => db.recipe.update({ where: { id }, data, version }), 8],
    ["a checked update", (id, version) => db.recipe.update({ where: { id }, data: { listed: true }, version }), 8],
    [
      "an update of children alone",
      (id, version) => db.recipe.update({ where: { id }, data: { steps: { create: { id: 9 } } }, version }),
      8,
    ],
    [
      "an update of links alone",
      (id, version) => db.recipe.update({ where: { id }, data: { diets: { connect: { id: "vegan" } } }, version }),
      8,
    ],
    ["delete", (id, version) => db.recipe.delete({ where: { id }, version }), undefined],
    ["authorize", (id, version) => db.recipe.authorize("update", { id }, { version }), 7],
  ])("%s", (_, run, afterwards) => {
    test.each([[7], [[6, 7]]])("passes with the version %j", async (version) => {
      expect(await run(2, version)).toMatchObject({ id: 2 });
      expect((await stored("recipe", 2))?.revision).toBe(afterwards);
    });

    test.each([[6], [8], [0], [[5, 6]], [[]], [2 ** 40]])("is a 412 with %j, and changes nothing", async (version) => {
      expect(await failure(() => run(2, version))).toMatchObject({ status: 412, details: { version: 7 } });
    });

    test.each([
      [404, "missing", 99],
      [404, "hidden", 4],
      [403, "another's", 3],
      [409, "frozen", 5],
    ])("is a %i for a record that is %s, whatever the version, and doesn't tell it", async (status, _, id) => {
      for (const version of [1, 6]) {
        const problem = await failure(() => run(id, version));
        expect([problem.status, problem.details.version]).toEqual([status, undefined]);
      }
    });
  });

  test("of several writes from one version, one is stored", async () => {
    const write = (title) => db.recipe.update({ where, data: { title }, version: 7 });
    const outcomes = await Promise.allSettled(["a", "b", "c", "d"].map(write));
    expect(outcomes.map(({ reason }) => reason?.status ?? 200).sort()).toEqual([200, 412, 412, 412]);
    expect(await stored("recipe", 2)).toMatchObject({
      title: outcomes.find(({ value }) => value).value.title,
      revision: 8,
    });
  });
});

const db = scoped();

test("a new record starts at the column's default, and an update returns the next version", async () => {
  expect(await db.recipe.upsert({ where: { id: 9 }, create: { id: 9 }, update: data })).toMatchObject({ revision: 1 });
  expect(await db.recipe.update({ where: { id: 9 }, data, version: 1 })).toMatchObject({ revision: 2 });
});

test("a create may give the first version, as for a record that takes another's place", async () => {
  await db.recipe.create({ data: { id: 9, revision: 4 } });
  expect(await db.recipe.update({ where: { id: 9 }, data, version: 4 })).toMatchObject({ revision: 5 });
});

test("a version of 0 is checked like any other", async () => {
  const write = () => db.step.update({ where: { id: 1 }, data: { text: "Dice" }, version: 0 });
  expect(await write()).toMatchObject({ edits: 1 });
  expect(await failure(write)).toMatchObject({ status: 412 });
});

test("a column with no default is given at first, and then counts, under a compound key too", async () => {
  await db.jar.create({ data: { shelf: "top", slot: 2, version: 1 } });
  const write = () =>
    db.jar.update({ where: { shelf_slot: { shelf: "top", slot: 2 } }, data: { grams: 5 }, version: 1 });
  expect(await write()).toMatchObject({ version: 2 });
  expect(await failure(write)).toMatchObject({ status: 412 });
  expect(await prisma.jar.findFirst({ where: { slot: 1 } })).toMatchObject({ version: 1 });
});

test("a change of links alone, with no version named, raises none", async () => {
  await db.recipe.update({ where: { id: 2 }, data: { diets: { connect: { id: "vegan" } } } });
  expect(await prisma.recipe.findMany({ where: { diets: { some: {} } } })).toMatchObject([{ id: 2, revision: 7 }]);
});

test("a stale version undoes the record that the same call made first", async () => {
  const write = () => db.step.update({ where: { id: 3 }, data: { recipe: { create: { id: 9 } } }, version: 4 });
  expect(await failure(write)).toMatchObject({ status: 412, details: { version: 0 } });
});

test("a stale version stops an extension that writes by itself", async () => {
  const unlist = ({ args }) => prisma.recipe.update({ where: args.where, data: { listed: false } });
  const { recipe } = scoped({ prisma: prisma.$extends({ query: { recipe: { delete: unlist } } }) });
  expect(await failure(() => recipe.delete({ where: { id: 2 }, version: 6 }))).toMatchObject({ status: 412 });
  await recipe.delete({ where: { id: 2 }, version: 7 });
  expect(await stored("recipe", 2)).toMatchObject({ listed: false });
});

test("field rules neither hide the version nor refuse to raise it", async () => {
  const titles = authz.policy("Recipe", { version: "revision" }, () => [
    allow(["view", "update"], "titles", anyone).on("title"),
  ]);
  const { recipe } = db.$using(titles);
  expect(await recipe.update({ where: { id: 2 }, data, version: 7 })).toEqual({ id: 2, title: "New", revision: 8 });
  expect(await failure(() => recipe.update({ where: { id: 2 }, data: { cost: 1 }, version: 6 }))).toMatchObject({
    status: 403,
    details: { fields: ["cost"] },
  });
});

describe("the caller can't set it", () => {
  const where = { id: 1 };

  test.each([[9], [{ set: 9 }], [{ increment: 2 }], [{ decrement: 1 }]])("to %j in an update", async (revision) => {
    for (const write of [
      () => db.recipe.update({ where, data: { revision } }),
      () => db.recipe.updateMany({ where, data: { revision } }),
      () => db.recipe.upsert({ where, create: where, update: { revision } }),
      () => db.step.update({ where, data: { recipe: { update: { revision } } } }),
      () => createSystem({ prisma, policies })("a test").recipe.update({ where, data: { revision } }),
    ]) {
      expect(String(await failure(write))).toMatch(/^TypeError: Every update raises Recipe.revision/);
    }
  });
});

test.each([["7"], [1.5], [null], [NaN], [[7, "8"]], [{ gt: 0 }]])("%j is not a version", async (version) => {
  expect(String(await failure(() => db.recipe.update({ where: { id: 2 }, data, version })))).toMatch(
    /^TypeError: "version" must be a whole number/,
  );
});

test("a version is refused where nothing would check it", async () => {
  for (const write of [
    () => db.diet.delete({ where: { id: "vegan" }, version: 1 }),
    () => db.recipe.updateMany({ data, version: 1 }),
    () => db.recipe.deleteMany({ version: 1 }),
    () => db.recipe.upsert({ where: { id: 1 }, create: { id: 1 }, update: data, version: 1 }),
  ]) {
    expect(String(await failure(write))).toMatch(/^TypeError: .*version/);
  }
});

test.each([
  [{ version: "title" }, "can't be a version"],
  [{ version: "rating" }, "can't be a version"],
  [{ version: "id" }, "can't be a version"],
  [{ version: "revision", omit: ["revision"] }, "can't be a version"],
  [{ version: "nothing" }, 'has no column "nothing"'],
])("a policy can't be made with %j", (options, message) => {
  expect(() => authz.policy("Recipe", options, () => [allow(ALL, "anyone", anyone)])).toThrow(message);
});

test("no rule can name the version as a field", () => {
  const rules = () => [deny("view", "private", anyone).on("revision")];
  expect(() => authz.policy("Recipe", { version: "revision" }, rules)).toThrow("revision");
});

test.each([
  [3, undefined, 200],
  [3, 3, 200],
  [3, [2, 3], 200],
  [3, 2, 412],
  [3, 0, 412],
  [3, [], 412],
  [undefined, 3, 412],
])("checkVersion(%j, %j) ends in %i", async (current, seen, status) => {
  const check = async () => checkVersion(current, seen);
  expect(
    await check().then(
      () => 200,
      (problem) => problem.status,
    ),
  ).toBe(status);
});
