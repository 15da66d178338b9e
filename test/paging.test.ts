import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { prisma } from "@/lib/db/prisma";
import { orgId, userId } from "@/lib/demo/personas";
import { roomRecords } from "@/lib/features/rooms/resource";
import { callerOf, withDemo } from "./calls";

// A list is read one branch of its filter at a time, and rooms have every kind: a column, and a join table.

const PEOPLE = [userId.consultant, userId.member, userId.editor];
const KEYS = ["red", "blue"];

withDemo();

let caller;
beforeAll(async () => {
  caller = { ...(await callerOf("consultant")), claims: [{ type: "key", value: "red" }] };
});

const room = fc.record({
  orgId: fc.constantFrom(orgId.acme, orgId.acme, orgId.globex),
  key: fc.constantFrom(null, ...KEYS),
  search: fc.constantFrom("HALL", "YARD"),
  people: fc.subarray(PEOPLE),
});
const rooms = fc.uniqueArray(fc.tuple(fc.uuid(), room), { selector: ([id]) => id, maxLength: 16, size: "max" });

/** Replaces every room, and returns the new ones, newest first. */
async function store(drawn) {
  const stored = drawn.map(([id, one]) => ({ id, ...one })).sort((left, right) => (left.id < right.id ? 1 : -1));
  await prisma().room.deleteMany();
  for (const { people, ...one } of stored) {
    // Of these people, the consultant alone belongs to both organizations.
    const inside = people.filter((id) => one.orgId === orgId.acme || id === userId.consultant);
    const participants = { createMany: { data: inside.map((id) => ({ orgId: one.orgId, userId: id })) } };
    await prisma().room.create({ data: { ...one, name: one.search, creatorId: userId.owner, participants } });
  }
  return stored;
}

/** The ids on each page, which must be full unless it is the last. */
async function everyPage(read, limit) {
  const ids = [];
  for (let cursor; cursor !== null;) {
    const { items, next } = await read(cursor);
    if (next !== null) expect(items).toHaveLength(limit);
    ids.push(...items.map(({ id }) => id));
    cursor = next;
  }
  return ids;
}

const limits = fc.integer({ min: 1, max: 4 });
const RUNS = { seed: 20260325, numRuns: 40 };

test("the pages of a list hold each room that the caller is in or has the key to, once and in order", async () => {
  const paged = fc.asyncProperty(rooms, limits, fc.constantFrom(undefined, "hall"), async (drawn, limit, q) => {
    const expected = (await store(drawn))
      .filter((one) => one.orgId === orgId.acme && (one.people.includes(userId.consultant) || one.key === "red"))
      .filter((one) => q === undefined || one.search === "HALL");
    const ids = await everyPage((cursor) => roomRecords.list(caller, { limit, cursor, q }), limit);
    expect(ids).toEqual(expected.map(({ id }) => id));
  });
  await fc.assert(paged, RUNS);
});

test("a page is still full when several rows of the join table lead to one room", async () => {
  const where = { AND: [{ orgId: orgId.acme }, { participants: { some: { userId: { in: PEOPLE } } } }] };
  const paged = fc.asyncProperty(rooms, limits, async (drawn, limit) => {
    const expected = (await store(drawn)).filter((one) => one.orgId === orgId.acme && one.people.length > 0);
    const ids = await everyPage(async (cursor) => {
      const { items, next } = await roomRecords.ids(caller, where, { limit, cursor });
      return { items: items.map((id) => ({ id })), next };
    }, limit);
    expect(ids).toEqual(expected.map(({ id }) => id));
  });
  await fc.assert(paged, RUNS);
});
