import { expect, test } from "vitest";
import { admin, as, failure, openPolicy, prisma } from "./world";

// Even for an admin, each of these is a TypeError that says what to do instead, and changes nothing.

const where = { id: 1 };
const data = { title: "New" };
const column = prisma.user.fields.salary;

class Search {
  equals = undefined;
}

const filters = [
  [{ id: undefined }, /undefined in the filter on Post\.id\. .* Leave it out/],
  [{ id: { equals: undefined } }, /undefined in the filter on Post\.id/],
  [{ id: { not: { in: [1, undefined] } } }, /undefined in the filter on Post\.id/],
  [{ id: new Search() }, /undefined in the filter on Post\.id/],
  [{ AND: undefined }, /undefined in the filter on Post\.AND/],
  [{ OR: [{ id: undefined }] }, /undefined in the filter on Post\.id/],
  [{ OR: [undefined] }, /A filter on Post must be a plain object/],
  [{ author: undefined }, /undefined in the filter on Post\.author/],
  [{ author: { id: undefined } }, /undefined in the filter on User\.id/],
  [{ comments: { some: undefined } }, /undefined in the filter on Post\.comments/],
  [{ OR: [{ id: 1 }, {}] }, /an empty filter in OR\. .* Leave it out/],
  [{ OR: [{ AND: [] }, { id: 1 }] }, /an empty AND or NOT inside OR, on Post\. Prisma would skip it/],
  [
    { AND: [{ id: 1 }, { author: { OR: [{ id: "x" }, { NOT: [], AND: { AND: [] } }] } }] },
    /an empty AND or NOT inside OR/,
  ],
  [{ NOT: {} }, /an empty filter in NOT/],
  [{ id: {} }, /an empty condition in the filter on Post\.id\. It would match every row/],
  [{ author: {} }, /an empty condition in the filter on Post\.author\. Use is or isNot/],
  [{ comments: {} }, /an empty condition in the filter on Post\.comments\. Use some or none or every/],
  [{ comments: { some: {}, spam: true } }, /this condition in the filter on Post\.comments\. Use some, none or every/],
  [{ likes: { equals: column } }, /User\.salary is in the filter on Post\.likes, but is no column of that model/],
  [{ likes: { gt: { _ref: "id", _container: "Post" } } }, /a reference to another column/],
  [{ likes: { gt: { $type: "FieldRef", value: {} } } }, /a reference to another column/],
  [{ likes: { toJSON: () => ({ gt: 0 }) } }, /toJSON in the filter on Post\.likes\. \w/],
  [{ nothing: 1 }, /Post has no field "nothing"/],
  [{ constructor: 1 }, /Post has no field "constructor"/],
  [null, /A filter on Post must be a plain object/],
  [[], /A filter on Post must be a plain object/],
];

test.each(filters)("the filter %o", async (filter, advice) => {
  const error = await failure(() => as(admin).post.deleteMany({ where: filter }));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(advice);
});

const NOT_UNIQUE = /To name one Post, "where" needs a value for id or slug/;

const queries = [
  ["findUnique", { where: { id: undefined } }, /undefined in the filter on Post\.id/],
  ["findUnique", { where: { title: "x" } }, NOT_UNIQUE],
  ["findUnique", { where: { slug: null } }, NOT_UNIQUE],
  ["findUnique", {}, /The "where" of Post must be a plain object/],
  ["update", { where: { id: { gt: 0 } }, data }, NOT_UNIQUE],
  ["delete", { where: { published: true } }, NOT_UNIQUE],
  ["explain", { published: true }, NOT_UNIQUE],
  ["findMany", { cursor: { title: "x" } }, NOT_UNIQUE],
  ["findMany", "all", /The argument of Post\.findMany must be a plain object/],
  ["findFirst", { data }, /"data" in Post\.findFirst/],
  ["findUnique", { where, take: 1 }, /"take" in Post\.findUnique/],
  ["count", { distinct: ["title"] }, /"distinct" in Post\.count/],
  ["aggregate", { select: {} }, /"select" in Post\.aggregate/],
  ["groupBy", { by: ["id"], cursor: where }, /"cursor" in Post\.groupBy/],
  ["create", { data, where }, /"where" in Post\.create/],
  ["update", { where, data, can: [] }, /"can" in Post\.update/],
  ["delete", { where, data }, /"data" in Post\.delete/],
  ["findMany", { include: { author: { where: {} } } }, /"where" in Post\.author/],
  ["findMany", { include: { reviewer: { take: 1 } } }, /"take" in Post\.reviewer/],
  ["findMany", { select: { id: true }, include: {} }, /Use "select", or "include" and "omit", but not both/],
  ["findMany", { select: { id: true }, omit: {} }, /but not both/],
  ["findMany", { select: [] }, /The selection of Post must be a plain object/],
  ["findMany", { omit: { title: "yes" } }, /The "omit" of Post takes true or false for each column/],
  ["findMany", { select: { _count: { where } } }, /"where" in Post\._count/],
  ["findMany", { select: { _count: { select: { title: true } } } }, /"title" in _count\. It counts: comments, tags/],
  ["findMany", { select: { _count: { select: { comments: { take: 1 } } } } }, /"take" in Post\._count\.comments/],
  ["findMany", { omit: ["title"] }, /The "omit" of Post must be a plain object/],
  ["findMany", { select: { _count: { select: true } } }, /The "_count" of Post must be a plain object/],
  ["aggregate", { _sum: "likes" }, /A total must be a plain object/],
  ["groupBy", { by: ["likes"], orderBy: "likes" }, /A clause of groupBy must be a plain object/],
  ["findMany", { orderBy: "id" }, /The "orderBy" of Post must be a plain object/],
  ["findMany", { can: ["fly"] }, /The post policy has no action "fly"/],
  ["aggregate", { _sum: { comments: true } }, /Post has no column "comments"/],
  ["groupBy", { by: ["likes"], having: { likes: undefined } }, /undefined in the "having" of Post/],
  [
    "updateMany",
    { data: { author: { connect: { id: "ann" } } } },
    /Post\.author is a relation\. Only create, update and upsert/,
  ],
  ["updateMany", { data, limit: -1 }, /"limit" must be a whole number, 0 or more/],
  ["updateMany", { where: { OR: [{ NOT: [] }] }, data }, /an empty AND or NOT inside OR/],
  ["deleteMany", { limit: 0.5 }, /"limit" must be a whole number/],
  [
    "create",
    { data: { id: 9, ...data, tags: { set: [] } } },
    /"set" in Post\.tags\. It takes: create, connect, connectOrCreate\.$/,
  ],
  ["update", { where, data: { tags: { createMany: { data: [] } } } }, /"createMany" in Post\.tags/],
  ["update", { where, data: { reviewer: { set: [] } } }, /"set" in Post\.reviewer/],
  ["update", { where, data: { tags: [] } }, /Post\.tags must be a plain object/],
  ["update", { where, data: { comments: { delete: { spam: true } } } }, /To name one Comment/],
  [
    "update",
    { where, data: { comments: { update: [{ where, data: {}, action: "x" }] } } },
    /"action" in "comments\.update\[0\]"/,
  ],
  [
    "update",
    { where, data: { comments: { deleteMany: { id: undefined } } } },
    /undefined in the filter on Comment\.id/,
  ],
  ["upsert", { where: { title: "x" }, create: {}, update: {} }, NOT_UNIQUE],
  ["upsert", { where, create: {}, update: {}, action: "publish" }, /"action" in Post\.upsert/],
  ["findFirst", { where: { id: undefined } }, /undefined in the filter on Post\.id\. .*Prisma\.skip/],
  ["updateMany", { where: { id: undefined }, data }, /undefined in the filter on Post\.id\. .*Prisma\.skip/],
  ["update", { where, data: { likes: { set: prisma.post.fields.id } } }, /another column in the value of Post\.likes/],
  ["create", { data: { id: 9, ...data } }, /a write without Post\.authorId\. Give it a value/],
  [
    "update",
    { where, data: { id: 9 } },
    /changing the key Post\.id, which other records point at\. Create a new record/,
  ],
  ["updateMany", { data: { id: 9 } }, /changing the key Post\.id/],
  ["update", { where, data: { nothing: 1 } }, /Post has no column "nothing"/],
  ["update", { where, data: { likes: { set: undefined } } }, /undefined in the value of Post\.likes/],
  ["update", { where }, /The "data" of Post must be a plain object/],
  ["update", { where, data, action: "view" }, /"action" must name a write/],
  ["update", { where, data, action: 1 }, /"action" must name a write/],
  ["update", { where, data, action: "fly" }, /The post policy has no action "fly"/],
].map(([method, args, advice]) => [`${method}(${JSON.stringify(args)})`, (db) => db.post[method](args), advice]);

const NOT_QUERIES = /takes a function, or a list of this scoped client's queries that aren't awaited yet/;

const others = [
  ["a model with no policy", (db) => db.team.findMany(), /Team, which has no policy\. Write authz\.policy\("Team"/],
  [
    "a relation to one",
    (db) => db.$using(openPolicy("Seat")).seat.findMany({ include: { team: true } }),
    /Team, which has no policy/,
  ],
  ["an unscoped query in $transaction", (db) => db.$transaction([prisma.post.deleteMany()]), NOT_QUERIES],
  ["another scope's query in $transaction", (db) => db.$transaction([as(admin).post.deleteMany()]), NOT_QUERIES],
  ["a result in $transaction", async (db) => db.$transaction([await db.post.count()]), NOT_QUERIES],
  ["no list in $transaction", (db) => db.$transaction(db.post.deleteMany()), NOT_QUERIES],
  ["authorize without a unique filter", (db) => db.post.authorize("update", { published: true }), NOT_UNIQUE],
  [
    "an unknown option of authorize",
    (db) => db.post.authorize("update", where, { field: "x" }),
    /"field" in Post\.authorize/,
  ],
  [
    "arithmetic on a foreign key",
    (db) => db.comment.update({ where, data: { postId: { increment: 1 } } }),
    /arithmetic on the key Comment\.postId\. Give it a value/,
  ],
  ...["findMany", "findUnique"].map((method) => [
    `a compound key that is not an object, in ${method}`,
    (db) => db.$using(openPolicy("Seat")).seat[method]({ where: { teamId_userId: 1 } }),
    /Seat\.teamId_userId must be a plain object/,
  ]),
  ["a fluent query that is not an object", (db) => db.post.findFirst("all").author(), /A query must be a plain object/],
  [
    "half of a compound key",
    (db) => db.$using(openPolicy("Seat")).seat.delete({ where: { teamId_userId: { teamId: 1 } } }),
    /undefined in the filter on Seat\.userId/,
  ],
  [
    "a condition in a compound key",
    (db) => db.$using(openPolicy("Seat")).seat.delete({ where: { teamId_userId: { teamId: 1, userId: { not: "" } } } }),
    /To name one Seat/,
  ],
  [
    "can, on a model with such a column",
    (db) => db.$using(openPolicy("Run")).run.findMany({ can: [] }),
    /Run has a field named "can"/,
  ],
];

test.each([...queries, ...others])("%s", async (_, query, advice) => {
  const error = await failure(() => query(as(admin)));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(advice);
});

test.each([
  ...["$queryRaw", "$queryRawUnsafe", "$queryRawTyped", "$executeRaw", "$executeRawUnsafe"].map((raw) => [
    raw,
    /No policy can be applied to SQL/,
  ]),
  ["$extends", /Extend the unscoped client/],
  ...["$connect", "$disconnect", "$on"].map((method) => [method, /Call it on the unscoped client/]),
])("the client's %s, inside a transaction too", async (method, advice) => {
  expect(() => as(admin)[method]).toThrow(advice);
  await expect(as(admin).$transaction(async (tx) => tx[method])).rejects.toThrow(TypeError);
});
