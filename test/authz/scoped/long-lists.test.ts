import { beforeEach, describe, expect, test } from "vitest";
import { allow, deny } from "@/lib/authz";
import { authz, failure, idsOf, isPostgres, mine, openPolicy, prisma, scoped, store } from "./unusual";

// Prisma splits a list that doesn't fit in one statement. Memo 1 has the blocked tag, and memo 2 has none.

const LIMIT = isPostgres ? 32_766 : 999;
const names = (count) => Array.from({ length: count }, (_, at) => `name ${at}`);
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1);

beforeEach(() =>
  store({
    team: [{ id: 1 }],
    tag: [{ id: 1, name: "name 0" }],
    memo: [
      { id: 1, teamId: 1, tags: { connect: { id: 1 } } },
      { id: 2, teamId: 1 },
    ],
    slip: [{ id: 1, teamCode: "t1" }],
    reply: [1, 2].map((id) => ({ id, memoId: id })),
  }),
);

const blocked = (memo) => memo.tags.some((tag) => tag.name.in(mine("blocked")));
const memos = () => openPolicy("Memo", (memo) => [deny(["view", "update", "delete"], "blocked", blocked(memo))]);
const blocking = (count) =>
  scoped([memos(), ...["Team", "Slip", "Reply"].map((model) => openPolicy(model))], { blocked: names(count) });

/** Prisma's versions differ in which lists they split, run whole or reject. None may give a wrong answer. */
const isOtherPrisma = Boolean(process.env.KEYWARD_TEST_PRISMA);
const orTooLong = (query, expected) =>
  query.catch((error) => (error.code === "P2029" || /bind message/.test(error.message) ? expected : error));

async function expectTooLong(query, expected) {
  if (isOtherPrisma) expect(await orTooLong(query(), expected)).toEqual(expected);
  else expect(await failure(query)).toMatchObject({ code: "P2029" });
}

const QUERIES = [
  ["findMany", (db) => idsOf(db.memo), [2]],
  ["an include", (db) => db.team.findFirst({ select: { memos: { select: { id: true } } } }), { memos: [{ id: 2 }] }],
  ["_count", (db) => db.team.findMany({ select: { _count: { select: { memos: true } } } }), [{ _count: { memos: 1 } }]],
  ["a filter on a relation", (db) => idsOf(db.team, { where: { memos: { some: { id: 1 } } } }), []],
  [
    "a required relation",
    async (db) => (await db.reply.findUnique({ where: { id: 1 }, include: { memo: true } })).memo,
    null,
  ],
  ["updateMany", (db) => db.memo.updateMany({ data: { title: "New" } }), { count: 1 }],
  ["deleteMany", (db) => db.memo.deleteMany(), { count: 1 }],
];

describe("a deny on a list", () => {
  test.each(QUERIES)("holds in %s while the list fits", async (_, query, expected) => {
    expect(await query(blocking(480))).toEqual(expected);
  });

  test.each(QUERIES)("makes %s fail if it doesn't", async (_, query, expected) => {
    await expectTooLong(() => query(blocking(LIMIT + 500)), expected);
  });

  test("does so too in a filter for the unscoped client", async () => {
    const where = (count) =>
      memos()
        .for({ blocked: names(count) })
        .where("view");
    expect(await idsOf(prisma.memo, { where: where(900) })).toEqual([2]);
    expect(await idsOf(blocking(0).memo, { where: { NOT: where(500) } })).toEqual([1]);
    await expectTooLong(() => idsOf(prisma.memo, { where: where(LIMIT + 500) }), [2]);
  });

  test("is refused by name in a _count that takes no filter of its own", async () => {
    const select = { team: { select: { _count: { select: { memos: true } } } } };
    expect(await blocking(400).slip.findMany({ select })).toEqual([{ team: { _count: { memos: 1 } } }]);
    for (const query of [{ select }, { include: { team: { include: select.team.select } } }]) {
      await expect(blocking(LIMIT + 500).slip.findMany(query)).rejects.toThrow(
        /_count in Slip\.team, when a policy has a list of hundreds of values\. Count/,
      );
    }
  });

  test("isn't split because the caller's own filter fills the statement", async () => {
    const size = Math.ceil(LIMIT / 3);
    const where = { OR: [0, 1, 2].map(() => ({ id: { in: numbers(size - 100) } })) };
    await expectTooLong(() => idsOf(blocking(size).memo, { where }), [2]);
  });

  test.each([
    ["at the top", (list) => ({ id: { in: list } })],
    ["in AND", (list) => ({ AND: [{ id: { in: list } }, { id: { gt: 0 } }] })],
    ["on a related record", (list) => ({ team: { id: { in: list } } })],
  ])("leaves a longer list of the caller's own, %s, to be split", async (_, where) => {
    const query = idsOf(blocking(3).memo, { where: where(numbers(LIMIT + 500)) });
    expect(await (isOtherPrisma ? orTooLong(query, [2]) : query)).toEqual([2]);
  });
});

describe("an allow on a list", () => {
  const listed = (...more) =>
    scoped(
      [
        authz.policy("Memo", (memo) => [
          allow("view", "x", memo.id.in(mine("ids"))),
          ...more.map((rule) => rule(memo)),
        ]),
      ],
      {
        ids: numbers(LIMIT + 500),
      },
    );

  test("is split where that gives the same answer", async () => {
    expect(await idsOf(listed().memo)).toEqual([1, 2]);
  });

  test("fails where it would give a row twice", async () => {
    const db = listed((memo) => allow("view", "y", memo.draft.is(true)));
    await expectTooLong(() => idsOf(db.memo), [1, 2]);
  });
});
