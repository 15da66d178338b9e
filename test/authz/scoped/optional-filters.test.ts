import { describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { failure, idsOf, isPostgres, openPolicy, prisma, scoped, store } from "./unusual";
import * as strict from "./world";

const db = () => scoped([openPolicy("Team"), openPolicy("Staff", (one) => [deny("view", "hidden", one.id.is(4))])]);
const fill = () =>
  store({
    team: [{ id: 1 }, { id: 2 }],
    staff: [1, 2, 3, 4].map((id) => ({
      id,
      notes: id === 1 ? {} : { id },
      name: `n${id}`,
      teamId: id === 3 ? null : 1,
    })),
  });
const none = undefined;

const filters = [
  { id: none },
  { id: none, name: "n1" },
  { id: { gt: none } },
  { id: { gt: 1, lt: none } },
  { id: { not: { in: none } } },
  { id: { not: { in: [1], lt: none } } },
  { name: { contains: none, ...(isPostgres && { mode: "insensitive" }) } },
  { notes: { equals: none } },
  { notes: { equals: {} } },
  { notes: { not: {} } },
  { AND: none, OR: none, NOT: none },
  { AND: [{}, { id: 1 }] },
  { AND: { id: none } },
  { OR: [{ id: none }] },
  { OR: [{ id: none }, { id: 2 }] },
  { OR: [{ id: { equals: none } }, { id: 2 }] },
  { OR: [{ AND: [{ id: none }] }, { id: 2 }] },
  { AND: [{ OR: [{ id: none }, { name: { contains: none } }] }] },
  { NOT: { id: none } },
  { NOT: [{}, { id: 1 }] },
  { team: none },
  { team: {} },
  { team: { id: none } },
  { team: { id: { equals: none } } },
  { team: { id: 1, name: none } },
  { team: { is: { id: none } } },
  { team: { is: none, isNot: { id: 1, name: none } } },
  { team: { is: { OR: [{ id: none }] } } },
  { team: null },
  { team: { is: { id: 1 }, isNot: none } },
  { team: { staff: { some: none } } },
  { team: { staff: { some: { id: none } } } },
];

test.each(filters)("a list drops what Prisma drops from %o", async (where) => {
  await fill();
  const expected = (await idsOf(prisma.staff, { where })).filter((id) => id !== 4);
  expect(await idsOf(db().staff, { where })).toEqual(expected);
});

test("so do a count, an aggregate, a groupBy, and a list inside any query", async () => {
  await fill();
  const where = { name: none };
  expect(await db().staff.count({ where })).toBe(3);
  expect(await db().staff.aggregate({ where, _max: { id: true } })).toEqual({ _max: { id: 3 } });
  expect(
    await db().staff.groupBy({ where, by: ["salary"], having: { salary: { _sum: { gt: none } } }, _count: true }),
  ).toEqual([{ salary: 100, _count: 3 }]);
  const team = await db().team.findFirst({
    where: { id: 1 },
    include: { staff: { where }, _count: { select: { staff: { where } } } },
  });
  expect([team.staff.length, team._count.staff]).toEqual([2, 2]);
});

test("an empty list of alternatives still matches nothing, wherever it is", async () => {
  await fill();
  expect(await idsOf(db().staff, { where: { AND: [{ OR: [] }, { id: none }] } })).toEqual([]);
});

test.each([
  ["findFirst"],
  ["findFirstOrThrow"],
  ["findUnique"],
  ["deleteMany"],
  ["delete"],
  ["updateMany", { data: {} }],
  ["update", { data: {} }],
])("%s refuses it, and names Prisma.skip", async (method, more) => {
  await fill();
  const error = await failure(() => db().staff[method]({ where: { id: 1, name: none }, ...more }));
  expect(error.message).toMatch(/undefined in the filter on Staff\.name\. .*Prisma\.skip/);
});

describe("with strictUndefinedChecks", () => {
  const { Prisma, admin, as, ann, postPolicy, reset } = strict;
  const { skip } = Prisma;

  test("a list refuses undefined too, as Prisma does", async () => {
    await expect(as(admin).post.findMany({ where: { id: none } })).rejects.toThrow(
      "undefined in the filter on Post.id",
    );
  });

  test("Prisma.skip is dropped from any filter", async () => {
    await reset();
    const where = { title: skip, likes: { gt: skip }, AND: [{ author: { id: skip } }], OR: [{ id: skip }, { id: 3 }] };
    expect(await as(admin).post.findFirst({ where, take: skip, cursor: skip })).toMatchObject({ id: 3 });
    expect(await as(admin).post.findUnique({ where: { id: skip, slug: "two" } })).toMatchObject({ id: 2 });
    expect(await as(ann).post.updateMany({ where: { id: skip }, data: { title: "New", likes: skip } })).toEqual({
      count: 2,
    });
    expect(await as(ann).post.deleteMany({ where: skip })).toEqual({ count: 2 });
  });

  test("a policy's filter beside it is still a check", async () => {
    await reset();
    const posts = strict.openPolicy("Post", (post) => [
      deny(
        "update",
        "x",
        post.comments.some((one) => one.spam.is(true)),
      ),
    ]);
    const where = { ...posts.for(ann).where("update"), id: skip };
    expect(await strict.idsWhere(as(ann, postPolicy()).post, where)).toEqual([2, 5]);
  });
});
