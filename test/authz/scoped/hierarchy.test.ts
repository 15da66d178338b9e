import fc from "fast-check";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { allow, any, anyone, attribute, createAuthz, deny } from "@/lib/authz";
import { createScope, rebuildPaths, updatePaths } from "@/lib/authz-prisma";

const open = async () => (await import("../database")).openDatabase("hierarchy.prisma");
// As in world.ts, one database in memory serves every run of mutation testing.
const isInMemory = !process.env.KEYWARD_TEST_POSTGRES;
const { prisma, schema, close } = await (isInMemory ? (globalThis.hierarchyDatabase ??= open()) : open());
afterAll(() => isInMemory || close());

async function empty() {
  await prisma.page.deleteMany();
  await prisma.worker.deleteMany();
}
beforeEach(empty);

const me = attribute("you", (caller) => caller.id);
const tenant = { column: "orgId", is: attribute("yours", (caller) => caller.orgId) };
const ALL = ["view", "create", "update", "delete"];

const pagePolicy = () =>
  createAuthz()
    .withSchema(schema)
    .policy("Page", { actions: [...ALL, "move"] }, (page) => {
      const mine = (one) => one.orAnyAncestor((above) => above.editorId.is(me));
      const frozen = (one) => one.orAnyAncestor((above) => above.frozen.is(true));
      return [
        allow("view", "anyone", anyone),
        allow("create", "editor above", any(page.parentId.isNull(), mine(page))),
        allow(["update", "delete", "move"], "editor", mine(page)),
        allow(
          "move",
          "to the top or a page of yours",
          any(page.parentId.isNull(), page.parent.matches(mine)),
        ).afterOnly(),
        deny(["create", "update", "delete", "move"], "frozen", frozen(page)).asConflict(),
      ];
    });
const workerPolicy = () =>
  createAuthz({ tenant })
    .withSchema(schema)
    .policy("Worker", () => [allow(ALL, "anyone", anyone)]);

const pages = (id = "ann") => createScope({ prisma, policies: [pagePolicy()] })({ id }).page;
const workers = (orgId = "acme") => createScope({ prisma, policies: [workerPolicy()] })({ orgId }).worker;
const move = (id, parentId, who) => pages(who).update({ where: { id }, data: { parentId }, action: "move" });
const report = (code, boss) => workers().update({ where: { orgId_code: { orgId: "acme", code } }, data: { boss } });

/** Pages `first`, `first + 1`, …, each below the one before. Ann edits the top one. */
async function chain(length, first = 1) {
  for (let at = 0; at < length; at++) {
    await pages().create({
      data: at === 0 ? { id: first, editorId: "ann" } : { id: first + at, parentId: first + at - 1 },
    });
  }
}

const pathsIn = async (table, where) =>
  (await table.findMany({ where })).map((path) => `${path.ancestorId}>${path.descendantId}`).sort();
const stored = async () => [await prisma.page.findMany({ orderBy: { id: "asc" } }), await pathsIn(prisma.pagePath)];

/** How a write is refused, once it is shown to have changed nothing. */
async function refusal(write) {
  const before = await stored();
  const error = await write().then(
    () => expect.unreachable("The write was not refused."),
    (thrown) => thrown,
  );
  expect(await stored()).toEqual(before);
  return { status: error.status, rule: error.details?.rule, message: error.message };
}

test("an allow and a deny both reach from the first level to the 64th, and there is no 65th", async () => {
  await chain(64);
  const rename = (who) => pages(who).update({ where: { id: 64 }, data: { title: "New" } });
  expect(await rename("ann")).toMatchObject({ title: "New" });
  expect(await refusal(() => rename("bob"))).toMatchObject({
    status: 403,
    message: "You can't update this page because for it and every one above it, you aren't its editor.",
  });
  expect(await refusal(() => pages().create({ data: { id: 65, parentId: 64 } }))).toEqual({
    status: 409,
    rule: "depth limit",
    message: "This would nest a page more than 64 levels deep, which is the limit.",
  });
  await prisma.page.update({ where: { id: 1 }, data: { frozen: true } });
  expect(await refusal(() => rename("ann"))).toMatchObject({ status: 409, rule: "frozen" });
});

test("a new row is checked by what is above it, and never by itself", async () => {
  await chain(2);
  const create = (who) => pages(who).create({ data: { id: 3, parentId: 2, editorId: who } });
  expect(await refusal(() => create("bob"))).toMatchObject({ status: 403 });
  await prisma.page.update({ where: { id: 1 }, data: { frozen: true } });
  expect(await refusal(() => create("ann"))).toMatchObject({ status: 409, rule: "frozen" });
  expect(await pages("bob").create({ data: { id: 4 } })).toMatchObject({ id: 4 });
});

test("a move counts the levels of all that it carries", async () => {
  await chain(60);
  await chain(5, 101);
  expect(await refusal(() => move(101, 60))).toMatchObject({ status: 409, rule: "depth limit" });
  await move(101, 59);
  expect(await prisma.pagePath.count({ where: { descendantId: 105 } })).toBe(64);
});

test.each([1, 2, 3])("a page is not moved below itself (under %i)", async (parentId) => {
  await chain(3);
  expect(await refusal(() => move(1, parentId))).toEqual({
    status: 409,
    rule: "no cycles",
    message: "This would make a cycle: a page cannot be below itself.",
  });
});

test("an afterOnly allow checks where a move ends, and the other allows where it starts", async () => {
  await chain(2);
  await pages("bob").create({ data: { id: 9, editorId: "bob" } });
  expect(await refusal(() => move(2, 9))).toMatchObject({ status: 403 });
  expect(await refusal(() => move(2, 9, "bob"))).toMatchObject({ status: 403 });
  // At the top, page 2 is no longer Ann's.
  expect(await move(2, null)).toMatchObject({ parentId: null });
  expect(await refusal(() => move(2, 1))).toMatchObject({ status: 403 });
});

test("an afterOnly allow is asked even of an update that touches nothing else that a rule reads", async () => {
  await chain(1);
  const policy = createAuthz()
    .withSchema(schema)
    .policy("Page", (page) => [
      allow(["view", "update"], "anyone", anyone),
      allow("update", "short title", page.title.in(["a", "b"])).afterOnly(),
    ]);
  const { page } = createScope({ prisma, policies: [policy] })({});
  expect(await page.update({ where: { id: 1 }, data: { title: "a" } })).toMatchObject({ title: "a" });
  expect(await refusal(() => page.update({ where: { id: 1 }, data: { title: "c" } }))).toMatchObject({ status: 403 });
});

test("a deny at the destination refuses a move", async () => {
  await chain(2);
  await chain(2, 11);
  await prisma.page.update({ where: { id: 11 }, data: { frozen: true } });
  expect(await refusal(() => move(2, 12))).toMatchObject({ status: 409, rule: "frozen" });
});

test("rows are deleted from the bottom up, and their paths go with them", async () => {
  await chain(2);
  expect(await refusal(() => pages().delete({ where: { id: 1 } }))).toEqual({
    status: 409,
    rule: "not empty",
    message: "This page has others below it. Move or delete those first.",
  });
  await pages().delete({ where: { id: 2 } });
  expect(await pathsIn(prisma.pagePath)).toEqual(["1>1"]);
});

test.each(["delete", "deleteMany"])(
  "beforeWrite can clear what is below a row, so that %s can take it",
  async (method) => {
    await chain(2);
    const beforeWrite = ({ prisma: transaction, before }) =>
      transaction.page.deleteMany({ where: { parentId: before.id } });
    const scope = createScope({
      prisma,
      policies: [
        createAuthz()
          .withSchema(schema)
          .policy("Page", () => [allow(ALL, "anyone", anyone)]),
      ],
      beforeWrite,
    });
    await scope({ id: "ann" }).page[method]({ where: { id: 1 } });
    expect(await prisma.page.count()).toBe(0);
  },
);

test("deleteMany takes a row only together with everything below it", async () => {
  await chain(4);
  for (const where of [{ id: { in: [1, 2, 4] } }, { id: 3 }]) {
    expect(await refusal(() => pages().deleteMany({ where }))).toMatchObject({ status: 409, rule: "not empty" });
  }
  expect(await pages().deleteMany({ where: { id: 4 }, limit: 1 })).toEqual({ count: 1 });
  await pages().deleteMany({ where: { id: { gt: 1 } } });
  expect(await pathsIn(prisma.pagePath)).toEqual(["1>1"]);
});

test("updateMany moves rows that are below one another, or none", async () => {
  await chain(3);
  await chain(1, 9);
  const moveAll = (ids, parentId) =>
    pages().updateMany({ where: { id: { in: ids } }, data: { parentId }, action: "move" });
  expect(await refusal(() => moveAll([9, 2], 3))).toMatchObject({ rule: "no cycles" });
  expect(await moveAll([7], 9)).toEqual({ count: 0 });
  expect(await moveAll([2, 3], 9)).toEqual({ count: 2 });
  expect(await pathsIn(prisma.pagePath)).toEqual(["1>1", "2>2", "3>3", "9>2", "9>3", "9>9"]);
});

test("of two moves that would make a cycle together, one is refused", async () => {
  for (let round = 0; round < 10; round++) {
    await empty();
    await chain(2);
    await chain(2, 11);
    const outcomes = await Promise.allSettled([move(1, 12), move(11, 2)]);
    expect(outcomes.map(({ reason }) => reason?.details?.rule ?? reason ?? "moved").sort()).toEqual([
      "moved",
      "no cycles",
    ]);
    expect(await prisma.pagePath.count()).toBe(10);
  }
});

test("a row that is made while its parent moves gets the paths of where the parent ends up", async () => {
  for (let round = 0; round < 10; round++) {
    await empty();
    await chain(2);
    await chain(1, 9);
    await Promise.all([move(2, 9), pages().create({ data: { id: 3, parentId: 2 } })]);
    expect(await pathsIn(prisma.pagePath, { descendantId: 3 })).toEqual(["2>3", "3>3", "9>3"]);
  }
});

describe("with a compound key", () => {
  const hire = (bosses, orgId = "acme") =>
    prisma.worker.createMany({ data: Object.entries(bosses).map(([code, boss]) => ({ orgId, code, boss })) });

  function expectedPaths(bosses) {
    const walk = (code, seen = []) =>
      code in bosses && !seen.includes(code) ? walk(bosses[code], [...seen, code]) : seen;
    return Object.keys(bosses)
      .flatMap((code) => walk(code).map((above) => `${above}>${code}`))
      .sort();
  }

  const code = fc.constantFrom(..."abcdef");
  const boss = fc.option(code);

  test("paths follow the parent column through random moves, from any stored state, in one tenant", async () => {
    const start = fc.record(Object.fromEntries([..."abcdef"].map((one) => [one, boss])));
    const other = { a: "b", b: "c", c: null };
    const property = fc.asyncProperty(start, fc.array(fc.tuple(code, boss), { maxLength: 6 }), async (first, moves) => {
      await empty();
      const bosses = { ...first };
      await hire(bosses);
      await hire(other, "zeta");
      await rebuildPaths(prisma, schema, "Worker");
      for (const [one, next] of moves) {
        const makesCycle = next !== bosses[one] && expectedPaths(bosses).includes(`${one}>${next}`);
        const outcome = await report(one, next).catch((error) => error.details.rule);
        expect(outcome === "no cycles").toBe(makesCycle);
        if (!makesCycle) bosses[one] = next;
        expect(await pathsIn(prisma.line, { orgId: "acme" })).toEqual(expectedPaths(bosses));
      }
      expect(await pathsIn(prisma.line, { orgId: "zeta" })).toEqual(expectedPaths(other));
    });
    await fc.assert(property, { seed: 64, numRuns: 25 });
  });

  test("a stored chain that is too deep is rebuilt whole, and can be cut", async () => {
    await hire(Object.fromEntries(Array.from({ length: 210 }, (_, at) => [`w${at}`, at === 0 ? null : `w${at - 1}`])));
    await rebuildPaths(prisma, schema, "Worker");
    expect(await prisma.line.count()).toBe((210 * 211) / 2);
    await report("w100", null);
    expect(await prisma.line.count({ where: { descendantId: "w209" } })).toBe(110);
  });

  test("a move rewrites the paths of more rows than fit in one statement, and measures the deepest of them", async () => {
    const deep = Object.fromEntries(Array.from({ length: 62 }, (_, at) => [`d${at}`, at === 0 ? null : `d${at - 1}`]));
    const wide = Object.fromEntries(Array.from({ length: 450 }, (_, at) => [`w${at}`, "head"]));
    const bosses = { ...deep, head: "d0", ...wide, z: "w449" };
    await hire(bosses);
    await rebuildPaths(prisma, schema, "Worker");
    await expect(report("head", "d61")).rejects.toMatchObject({ status: 409, details: { rule: "depth limit" } });
    expect(await pathsIn(prisma.line)).toEqual(expectedPaths(bosses));
    await report("head", null);
    expect(await pathsIn(prisma.line)).toEqual(expectedPaths({ ...bosses, head: null }));
  });

  test.skipIf(isInMemory)("a move reads little in a tenant that PostgreSQL's statistics don't know yet", async () => {
    const tree = Object.fromEntries(
      Array.from({ length: 600 }, (_, at) => [`w${at}`, at === 0 ? null : `w${Math.floor((at - 1) / 3)}`]),
    );
    await hire(tree, "zeta");
    await rebuildPaths(prisma, schema, "Worker");
    const pagesRead = await prisma.$transaction(
      async (tx) => {
        // This also keeps autovacuum from analysing the table until the transaction ends.
        await tx.$executeRaw`ANALYZE "reporting lines"`;
        await tx.worker.createMany({
          data: Object.entries(tree).map(([code, boss]) => ({ orgId: "acme", code, boss })),
        });
        await rebuildPaths(tx, schema, "Worker");
        const soFar = async () =>
          (await tx.$queryRaw`SELECT pg_stat_get_xact_blocks_fetched('"reporting lines_pkey"'::regclass) AS n`)[0].n;
        const before = await soFar();
        const db = createScope({ prisma: tx, policies: [workerPolicy()] })({ orgId: "acme" });
        await db.worker.update({ where: { orgId_code: { orgId: "acme", code: "w4" } }, data: { boss: "w2" } });
        return Number((await soFar()) - before);
      },
      { timeout: 60_000 },
    );
    // A scan of the tenant's paths for each path would read hundreds of pages for each.
    expect(pagesRead).toBeGreaterThan(0);
    expect(pagesRead).toBeLessThan(10 * expectedPaths(tree).length);
    expect(await pathsIn(prisma.line, { orgId: "acme" })).toEqual(expectedPaths({ ...tree, w4: "w2" }));
  });

  test("an unscoped write brings its own paths up to date, and a rebuild drops stale ones", async () => {
    await hire({ a: null, b: "a" });
    await updatePaths(prisma, schema, "Worker", { orgId: "acme", code: "b" });
    expect(await pathsIn(prisma.line)).toEqual(["a>b", "b>b"]);
    await prisma.worker.updateMany({ data: { boss: null } });
    await rebuildPaths(prisma, schema, "Worker");
    expect(await pathsIn(prisma.line)).toEqual(["a>a", "b>b"]);
    await expect(rebuildPaths(prisma, schema, "Line")).rejects.toThrow(
      'No column of Line is marked "/// @hierarchy(…)".',
    );
  });

  test.each([
    [{ orgId: "acme" }, "code"],
    [{ code: "b" }, "orgId"],
  ])("a row without its whole key is refused by name, and no path changes: %j", async (row, column) => {
    await hire({ a: null, b: "a" });
    await expect(updatePaths(prisma, schema, "Worker", row)).rejects.toThrow(`needs the row's "${column}"`);
    expect(await pathsIn(prisma.line)).toEqual([]);
  });

  test("a row of another tenant is not below this one", async () => {
    await hire({ a: null });
    await hire({ a: null, b: "a" }, "zeta");
    await workers().delete({ where: { orgId_code: { orgId: "acme", code: "a" } } });
    expect(await prisma.worker.count()).toBe(2);
  });
});
