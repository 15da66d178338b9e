import { beforeEach, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import * as unusual from "./unusual";
import { watched } from "./watched";
import { ann, bob, openPolicy, postPolicy, prisma, reset, userPolicy } from "./world";

beforeEach(reset);

function counting(client = prisma) {
  const methods = [];
  const policies = [postPolicy(), userPolicy(), ...["Seat", "Comment", "Run"].map((model) => openPolicy(model))];
  const scope = createScope({ prisma: watched(client, ({ method }) => methods.push(method)), policies });
  return { db: scope(ann), scope, methods };
}

const byIds = (table, ids, more) => Promise.all(ids.map((id) => table.findUnique({ where: { id }, ...more })));

test("findUnique calls at once share a statement, and each gets its own answer", async () => {
  const { db, methods } = counting();
  expect(await byIds(db.post, [3, 1, 2], { select: { title: true }, can: ["update"] })).toEqual([
    { title: "Bob's post", can: { update: false } },
    { title: "Ann's post", can: { update: true } },
    { title: "Ann's draft", can: { update: true } },
  ]);
  expect(methods).toEqual(["findMany"]);
});

test("hidden and missing records take one more between them", async () => {
  const { db, methods } = counting();
  const rows = await byIds(db.post, [1, 4, ...Array.from({ length: 48 }, (_, at) => 100 + at)]);
  expect(rows).toMatchObject([{ id: 1 }, ...Array(49).fill(null)]);
  expect(methods).toEqual(["findMany", "findFirst"]);
  const outcomes = await Promise.allSettled([4, 1].map((id) => db.post.findUniqueOrThrow({ where: { id } })));
  expect(outcomes).toMatchObject([{ reason: { status: 404 } }, { value: { id: 1 } }]);
});

test("so do fluent calls, compound keys and BigInts", async () => {
  await prisma.run.createMany({ data: [{ id: 1 }, { id: 2 }] });
  const { db, methods } = counting();
  const authors = Promise.all([1, 3, 5].map((id) => db.post.findUnique({ where: { id } }).author()));
  const seats = Promise.all(
    ["bob", "ann"].map((userId) => db.seat.findUnique({ where: { teamId_userId: { userId, teamId: 1 } } })),
  );
  expect(await Promise.all([authors, seats, byIds(db.run, [2, 1n])])).toMatchObject([
    [{ id: "ann" }, { id: "bob" }, null],
    [{ id: 2 }, { id: 1 }],
    [{ id: 2n }, { id: 1n }],
  ]);
  expect(methods).toEqual(["findMany", "findMany", "findMany"]);
});

test("two calls for one record get separate objects, which are known to be filtered", async () => {
  const [first, second] = await byIds(counting().db.post, [1, 1], { include: { comments: true } });
  expect(first).toEqual(second);
  expect([first === second, first.comments[0] === second.comments[0]]).toEqual([false, false]);
  const policy = openPolicy("Post", (post) => [deny("delete", "x", post.comments.isNotEmpty())]);
  expect(() => policy.for(ann).can("delete", second)).toThrow("filtered for display");
});

test("calls that differ in anything else, or in their caller, are kept apart", async () => {
  const { db, scope } = counting();
  const where = { id: 2 };
  expect(
    await Promise.all([
      db.post.findUnique({ where, select: { id: true } }),
      db.post.findUnique({ where: { slug: "one" }, select: { id: true } }),
      db.post.findUnique({ where, select: { likes: true } }),
      db.post.findUnique({ where: { id: 2, published: true }, select: { id: true } }),
      db.post.findUnique({ where: { id: 1, published: true }, select: { id: true } }),
      scope(bob).post.findUnique({ where, select: { id: true } }),
    ]),
  ).toEqual([{ id: 2 }, { id: 1 }, { likes: 2 }, null, { id: 1 }, null]);
});

test("so are calls by different unique columns", async () => {
  await prisma.user.update({ where: { id: "ann" }, data: { email: "bob" } });
  const { db } = counting();
  expect(
    await Promise.all([{ id: "bob" }, { email: "bob" }].map((where) => db.user.findUnique({ where }))),
  ).toMatchObject([{ id: "bob" }, { id: "ann" }]);
});

test("and calls in a transaction and outside it", async () => {
  const used = [];
  const clients = ["first", "second"].map((name) => watched(prisma, () => used.push(name)));
  const db = createScope({ prisma: () => clients.shift(), policies: [postPolicy()] })(ann);
  await byIds(db.post, [1, 2]);
  expect(used.sort()).toEqual(["first", "second"]);
});

test("a record isn't found by a field that is hidden", async () => {
  const { db } = counting();
  const find = (name) => db.user.findUnique({ where: { email: `${name}@example.com` }, select: { id: true } });
  expect(await Promise.all(["ann", "bob"].map(find))).toEqual([{ id: "ann" }, null]);
});

test("a bad value fails only its own call", async () => {
  const { db } = counting();
  const outcomes = await Promise.allSettled([1, "x"].map((id) => db.post.findUnique({ where: { id } })));
  expect(outcomes).toMatchObject([{ value: { id: 1 } }, { status: "rejected" }]);
});

test("a value that the database takes in another spelling is still found", async () => {
  await unusual.store({ doc: [{ id: 1, word: "Cat" }] });
  const { doc } = unusual.scoped([unusual.openPolicy("Doc")]);
  const rows = await Promise.all(["Cat", "CAT", "dog"].map((word) => doc.findUnique({ where: { word } })));
  expect(rows).toMatchObject([{ id: 1 }, { id: 1 }, null]);
});

test("a result extension's fields are there, and a query extension sees each call", async () => {
  const seen = [];
  const result = { post: { twice: { needs: { likes: true }, compute: ({ likes }) => likes * 2 } } };
  const reversed = { post: { id: { needs: { id: true }, compute: ({ id }) => 3 - id } } };
  const note = ({ operation, args, query }) => (seen.push(operation), query(args));
  for (const extension of [
    {},
    { result: reversed },
    { query: { post: { findUnique: note } } },
    { query: { post: { findMany: note } } },
  ]) {
    const { db } = counting(prisma.$extends({ result }).$extends(extension));
    expect(await byIds(db.post, [1, 2])).toMatchObject([{ twice: 2 }, { twice: 4 }]);
  }
  expect(seen).toEqual(["findUnique", "findUnique"]);
});
