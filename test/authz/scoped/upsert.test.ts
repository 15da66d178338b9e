import { beforeEach, describe, expect, test } from "vitest";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import {
  admin,
  ann,
  as,
  bob,
  failure,
  idsWhere,
  openPolicy,
  postPolicy,
  prisma,
  refusal,
  reset,
  userPolicy,
} from "./world";

beforeEach(reset);

const upsert = (db, id, more) =>
  db.post.upsert({
    where: { id },
    create: { id, title: "Made", authorId: "ann" },
    update: { id, title: "Changed" },
    ...more,
  });

test("it updates a record that is there, and creates one that isn't", async () => {
  const select = { title: true, author: { select: { name: true } } };
  expect([await upsert(as(ann), 1, { select }), await upsert(as(ann), 9, { select })]).toEqual([
    { title: "Changed", author: { name: "Ann" } },
    { title: "Made", author: { name: "Ann" } },
  ]);
});

test("each branch is under its own rules", async () => {
  expect(await refusal(() => upsert(as(bob), 1))).toMatchObject({ status: 403, rule: "post.update" });
  expect(await refusal(() => upsert(as(bob), 9))).toMatchObject({ status: 403, rule: "post.create" });
});

test("a hidden record is never updated, and only someone who may create it hears of the unique index", async () => {
  expect(await failure(() => upsert(as(ann), 4))).toMatchObject({ code: "P2002" });
  expect(await refusal(() => upsert(as(bob), 2))).toEqual(await refusal(() => upsert(as(bob), 9)));
});

test("with nothing to update it only finds the record", async () => {
  expect(await upsert(as(bob), 1, { update: {} })).toMatchObject({ title: "Ann's post" });
});

test("a refusal in a nested write names the branch", async () => {
  const reviewer = { connect: { id: "eve" } };
  expect(await refusal(() => upsert(as(ann), 1, { update: { reviewer } }))).toMatchObject({
    path: "update.reviewer.connect",
  });
  const create = { id: 9, title: "", authorId: "ann", reviewer };
  expect(await refusal(() => upsert(as(ann), 9, { create }))).toMatchObject({ path: "create.reviewer.connect" });
});

describe("ten at once", () => {
  const count = (db) => upsert(db, 9, { update: { likes: { increment: 1 } } });
  const ten = (write) => Promise.all(Array.from({ length: 10 }, (_, at) => write(at)));

  test.each([
    ["by themselves", count],
    ["in transactions", (db) => db.$transaction(count, { maxWait: 20_000 })],
  ])("make one record and lose no update, %s", async (_, write) => {
    const rows = await ten(() => write(as(ann)));
    expect(rows.map(({ likes }) => likes).sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test("connect to one new tag", async () => {
    const tags = { connectOrCreate: { where: { id: "new" }, create: { id: "new" } } };
    await ten((at) => as(ann).post.create({ data: { id: 10 + at, title: "", authorId: "ann", tags } }));
    expect(await prisma.post.count({ where: { tags: { some: { id: "new" } } } })).toBe(10);
  });
});

describe("when its create meets a unique index", () => {
  /** The first `misses` lookups find nothing, as if another request made the record just after each. */
  function racing(misses) {
    const seen = { creates: 0 };
    const client = watched(prisma, ({ method, args }) => {
      if (method === "findMany" && misses-- > 0) args.where = { id: -1 };
      if (method === "create") seen.creates++;
    });
    return [createScope({ prisma: client, policies: [postPolicy(), userPolicy(), openPolicy("Tag")] })(admin), seen];
  }

  test("it starts again if the record is there now", async () => {
    expect(await upsert(racing(2)[0], 1)).toMatchObject({ title: "Changed" });
  });

  test("but not for ever", async () => {
    const [db, seen] = racing(Infinity);
    expect([(await failure(() => upsert(db, 1))).code, seen.creates]).toEqual(["P2002", 10]);
  });

  test("and not for another index", async () => {
    const [db, seen] = racing(0);
    const error = await failure(() => upsert(db, 9, { create: { id: 9, title: "", authorId: "ann", slug: "one" } }));
    expect([error.code, seen.creates, await idsWhere(prisma.post, { id: 9 })]).toEqual(["P2002", 1, []]);
  });
});
