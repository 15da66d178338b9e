import { beforeEach, describe, expect, test } from "vitest";
import { createScope } from "@/lib/authz-prisma";
import { admin, ann, as, bob, idsWhere, postPolicy, prisma, refusal, reset, userPolicy } from "./world";

beforeEach(reset);

const scope = (options) => createScope({ prisma, policies: [postPolicy(), userPolicy()], ...options });
const rename = (db, id) => db.post.update({ where: { id }, data: { title: "New" } });

describe("createScope", () => {
  test("needs one policy for each model", () => {
    expect(() => scope({ policies: [] })).toThrow("createScope needs at least one policy.");
    expect(() => scope({ policies: [postPolicy(), postPolicy()] })).toThrow("Post has two policies.");
  });

  test("keeps callers apart", async () => {
    const drafts = [ann, bob].map(scope()).map((db) => idsWhere(db.post, { published: false }));
    expect(await Promise.all(drafts)).toEqual([[2], [4]]);
  });

  test("asks a function for the client at each query", async () => {
    let current = prisma;
    const db = scope({ prisma: () => current })(ann);
    const undone = prisma.$transaction(async (transaction) => {
      current = transaction;
      await rename(db, 1);
      throw new Error("Undo it.");
    });
    await expect(undone).rejects.toThrow("Undo it.");
    expect(await idsWhere(prisma.post, { title: "New" })).toEqual([]);
  });

  test("gives a client that can be awaited and that exposes nothing of Prisma's", async () => {
    const db = await Promise.resolve(as(ann));
    expect([db._engine, db.$parent, db.post.$parent, db.post.findRaw, db[Symbol.iterator]]).toEqual(
      Array(5).fill(undefined),
    );
  });
});

describe("a query", () => {
  test("runs when it is first awaited, and only once", async () => {
    const query = as(ann).post.update({ where: { id: 1 }, data: { likes: { increment: 1 } } });
    expect(await as(ann).post.findUnique({ where: { id: 1 } })).toMatchObject({ likes: 1 });
    expect([await query, await query]).toMatchObject([{ likes: 2 }, { likes: 2 }]);
  });

  test("has catch and finally", async () => {
    const calls = [];
    expect(await rename(as(ann), 4).catch(({ status }) => status)).toBe(404);
    expect(
      await as(ann)
        .post.count()
        .finally(() => calls.push("done")),
    ).toBe(4);
    expect(calls).toEqual(["done"]);
  });
});

test("aroundTransaction is told the caller, and runs around the whole transaction", async () => {
  const seen = [];
  const aroundTransaction = async (caller, run) => (seen.push(caller), seen.push(await run()), "wrapped");
  const result = await scope({ aroundTransaction })(admin).$transaction(async () => (seen.push("work"), "done"));
  expect([result, seen]).toEqual(["wrapped", [admin, "work", "done"]]);
});

describe("aroundWrite", () => {
  test("is told of every write and its action, and of no read", async () => {
    const writes = [];
    const db = scope({ aroundWrite: (write, run) => (writes.push(write), run(write.caller)) })(admin);
    const data = { title: "New", authorId: "ann" };
    await db.post.findMany();
    await db.post.create({ data: { id: 8, ...data } });
    await db.post.createMany({ data: { id: 9, ...data } });
    await db.$transaction((tx) => rename(tx, 8));
    await db.post.updateMany({ data });
    await db.post.update({ where: { id: 8 }, data, action: "publish" });
    await db.post.delete({ where: { id: 8 } });
    await db.post.deleteMany();
    const actions = ["create", "create", "update", "update", "publish", "delete", "delete"];
    expect(writes).toMatchObject(actions.map((action) => ({ caller: admin, model: "Post", action })));
    expect(writes.map(({ fields }) => fields.join())).toEqual([
      "",
      "",
      "title",
      "title,authorId",
      "title,authorId",
      "",
      "",
    ]);
    expect(writes.every(({ policy }) => policy.model === "Post")).toBe(true);
  });

  test("the write is checked for the caller that it passes on", async () => {
    const db = scope({ aroundWrite: (_, run) => run({ ...admin, admin: false }) })(admin);
    expect(await db.post.count()).toBe(5);
    expect(await refusal(() => rename(db, 1))).toMatchObject({ status: 403 });
  });
});
