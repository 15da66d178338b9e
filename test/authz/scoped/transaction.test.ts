import { beforeEach, expect, test } from "vitest";
import { ann, as, byId, failure, ids, idsWhere, prisma, refusal, reset } from "./world";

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
