import { beforeEach, describe, expect, test } from "vitest";
import { createScope } from "@/lib/authz-prisma";
import {
  ann,
  as,
  byId,
  failure,
  ids,
  idsWhere,
  openPolicy,
  postPolicy,
  prisma,
  refusal,
  reset,
  userPolicy,
} from "./world";

beforeEach(reset);

const rename = (db, id) => db.post.update({ where: { id }, data: { title: "New" } });

/** This one is written, found not to be allowed afterwards, and undone. */
const giveAway = (db) => db.post.update({ where: { id: 1 }, data: { authorId: "bob", title: "Given" } });

const renamed = () => idsWhere(prisma.post, { title: { in: ["New", "Given"] } });

test("its client is scoped, sees its own writes, and commits", async () => {
  const seen = await as(ann).$transaction(async (tx) => {
    await tx.post.create({ data: { id: 9, title: "New", authorId: "ann" } });
    await tx.comment.create({ data: { id: 9, postId: 9 } });
    return ids(await tx.post.findMany({ orderBy: byId }));
  });
  expect(seen).toEqual([1, 2, 3, 5, 9]);
  expect(await renamed()).toEqual([9]);
});

test("a refusal that is not caught undoes everything", async () => {
  const work = () =>
    as(ann).$transaction(async (tx) => {
      await rename(tx, 1);
      await rename(tx, 3);
    });
  expect(await refusal(work)).toMatchObject({ status: 403 });
});

test.each([
  ["update", giveAway],
  ["updateMany", (db) => db.post.updateMany({ data: { authorId: "bob", title: "Given" } })],
  [
    "createMany",
    (db) =>
      db.post.createMany({ data: ["ann", "bob"].map((authorId, at) => ({ id: 8 + at, title: "Given", authorId })) }),
  ],
])("a refused %s that is caught changes nothing, and the rest commits", async (_, write) => {
  await as(ann).$transaction(async (tx) => {
    await expect(write(tx)).rejects.toMatchObject({ status: 403 });
    await rename(tx, 2);
  });
  expect(await renamed()).toEqual([2]);
});

test("a refused write does not undo, or show itself to, a query that runs beside it", async () => {
  const outcomes = await as(ann).$transaction((tx) =>
    Promise.allSettled([giveAway(tx), rename(tx, 2), tx.post.count({ where: { title: "Given" } })]),
  );
  expect(outcomes).toMatchObject([{ reason: { status: 403 } }, { value: { id: 2 } }, { value: 0 }]);
  expect(await renamed()).toEqual([2]);
});

test("one inside another is undone alone", async () => {
  await as(ann).$transaction(async (outer) => {
    await rename(outer, 2);
    const inner = outer.$transaction(async (tx) => {
      await rename(tx, 1);
      await rename(tx, 4);
    });
    await expect(inner).rejects.toMatchObject({ status: 404 });
  });
  expect(await renamed()).toEqual([2]);
});

test("its options go to Prisma", async () => {
  const work = () => as(ann).$transaction((tx) => rename(tx, 1), { isolationLevel: "NoSuchLevel" });
  expect((await failure(work)).message).toMatch(/isolation level/i);
});

describe("a list of queries", () => {
  test("runs in order, and gives each result", async () => {
    const db = as(ann);
    const count = () => db.post.count({ where: { title: "New" } });
    const queries = [
      count(),
      rename(db, 1),
      count(),
      db.post.findUnique({ where: { id: 2 } }).reviewer(),
      db.post.findUnique({ where: { id: 4 } }),
    ];
    expect(await db.$transaction(queries)).toMatchObject([0, { title: "New" }, 1, null, null]);
    expect(await db.$transaction([])).toEqual([]);
  });

  test.each([[undefined], [{ isolationLevel: "Serializable" }]])(
    "is undone by one refusal, with the options %j",
    async (options) => {
      const db = as(ann);
      const nested = db.post.update({ where: { id: 2 }, data: { comments: { create: { id: 9 } } } }).author();
      const queries = [rename(db, 1), nested, rename(db, 3)];
      expect(await refusal(() => db.$transaction(queries, options))).toMatchObject({ status: 403 });
      expect(await refusal(() => queries[0])).toMatchObject({ status: 403 });
    },
  );

  test("a query doesn't run again when it is awaited, or listed, afterwards", async () => {
    const db = as(ann);
    const like = () => db.post.update({ where: { id: 1 }, data: { likes: { increment: 1 } } });
    const [first, second, alone] = [like(), like(), like()];
    await db.$transaction([first, second]);
    await expect(db.$transaction([first])).rejects.toThrow("aren't awaited yet");
    expect([await second, await first, await alone]).toMatchObject([{ likes: 3 }, { likes: 2 }, { likes: 4 }]);
    await expect(db.$transaction([alone])).rejects.toThrow("aren't awaited yet");
  });

  test("each keeps its own policy", async () => {
    const db = as(ann);
    expect(await db.$transaction([db.post.count(), db.$using(openPolicy("Post")).post.count()])).toEqual([4, 5]);
  });

  test("its level goes to Prisma", async () => {
    const db = as(ann);
    expect((await failure(() => db.$transaction([rename(db, 1)], { isolationLevel: "NoSuchLevel" }))).message).toMatch(
      /isolation level/i,
    );
  });
});

describe("where a transaction has no $transaction, as before Prisma 7.5", () => {
  const older = (client) =>
    new Proxy(client, { get: (_, name) => (name === "$transaction" ? undefined : client[name]) });
  const inOlder = (work) =>
    prisma.$transaction((inner) =>
      work(createScope({ prisma: older(inner), policies: [postPolicy(), userPolicy()] })(ann)),
    );

  test("a refused write is undone alone, at any depth", async () => {
    await inOlder(async (db) => {
      await expect(giveAway(db)).rejects.toMatchObject({ status: 403 });
      const undone = db.$transaction(async (tx) => {
        await tx.post.create({ data: { id: 8, title: "New", authorId: "ann" } });
        await giveAway(tx).catch(() => undefined);
        await giveAway(tx);
      });
      await expect(undone).rejects.toMatchObject({ status: 403 });
      await db.post.create({ data: { id: 9, title: "New", authorId: "ann" } });
    });
    expect(await renamed()).toEqual([9]);
  });

  test("two savepoints are never open side by side", async () => {
    const outcomes = await inOlder((db) => Promise.allSettled([giveAway(db), giveAway(db)]));
    expect(outcomes).toMatchObject([
      { reason: { status: 403 } },
      { reason: { message: "Concurrent nested transactions are not supported" } },
    ]);
    expect(await renamed()).toEqual([]);
  });
});
