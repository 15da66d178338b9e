import { beforeEach, describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import {
  admin,
  ann,
  byId,
  failure,
  idsWhere,
  openPolicy,
  postPolicy,
  prisma,
  refusal,
  reset,
  userPolicy,
} from "./world";

// What aroundWrite, aroundTransaction and extensions see of a nested write.

beforeEach(reset);

const policies = () => [
  postPolicy(),
  userPolicy(),
  openPolicy("Tag"),
  openPolicy("Comment", (one) => [deny("create", "x", one.id.is(66))]),
];
const scoped = (options, caller = ann) => createScope({ prisma, policies: policies(), ...options })(caller);
const edit = (db, data, more) => db.post.update({ where: { id: 1 }, data, ...more });
const two = { comments: { create: [{ id: 8 }, { id: 9 }] } };

describe("aroundWrite", () => {
  test("wraps each single write and gets its result, inside one aroundTransaction", async () => {
    const seen = [];
    const db = scoped({
      aroundTransaction: async (caller, run) => (seen.push(`begin ${caller.id}`), (await run(), seen.push("end"))),
      aroundWrite: async ({ caller, model, policy, action, fields }, run) => {
        const result = await run(caller);
        seen.push([action, model, ...fields, policy.model === model && (result.id ?? `(${result.count})`)].join(" "));
        return result;
      },
    });
    await edit(db, {
      title: "New",
      reviewer: { connect: { id: "ann" } },
      comments: {
        ...two.comments,
        createMany: { data: [{ id: 10 }, { id: 11 }] },
        updateMany: { where: { id: 8 }, data: { spam: true, id: undefined } },
        delete: { id: 9 },
        deleteMany: { id: 10 },
      },
      tags: { create: { id: "a" }, disconnect: { id: "none" } },
    });
    expect(seen).toEqual([
      "begin ann",
      "update Post title reviewerId 1",
      "create Comment 8",
      "create Comment 9",
      "create Comment (2)",
      "update Comment spam (1)",
      "delete Comment 9",
      "delete Comment (1)",
      "create Tag a",
      "update Tag posts (1)",
      "update Post tags 1",
      "update Post tags 1",
      "end",
    ]);
  });

  test("is told whether an upsert creates or updates", async () => {
    const actions = [];
    const db = scoped({ aroundWrite: ({ caller, action }, run) => (actions.push(action), run(caller)) });
    for (const id of [8, 8])
      await db.comment.upsert({ where: { id }, create: { id, postId: 1 }, update: { spam: true } });
    expect(actions).toEqual(["create", "update"]);
  });

  test("each write is checked, and the result is shown, for the caller that it passes on", async () => {
    const db = scoped({ aroundWrite: (_, run) => run({ id: "bob" }) }, admin);
    expect(await refusal(() => edit(db, { tags: { set: [] } }))).toMatchObject({ status: 403 });
    expect(await edit(db, two).author()).toEqual({ id: "ann", name: "Ann" });
  });

  test("can refuse one of them, and then nothing is stored", async () => {
    const db = scoped({
      aroundWrite: ({ caller, model }, run) => (model === "Comment" ? Promise.reject(new Error("No.")) : run(caller)),
    });
    expect(await failure(() => edit(db, { title: "New", ...two }))).toMatchObject({ message: "No." });
  });

  test("can't keep a refused write by catching its error", async () => {
    const db = scoped({ aroundWrite: ({ caller }, run) => run(caller).catch(() => ({})) });
    await edit(db, { author: { connect: { id: "bob" } }, comments: { deleteMany: { id: 99 } } });
    expect(await idsWhere(prisma.post, { authorId: "ann" })).toEqual([1, 2]);
    expect((await failure(() => edit(db, { comments: { create: { id: 66 } } }))).message).toMatch(
      /takes over the create of Comment in a nested write\. Let it/,
    );
  });
});

test("without it, a list of new records is stored in one statement", async () => {
  const methods = [];
  await edit(scoped({ prisma: watched(prisma, ({ method }) => methods.push(method)) }), two);
  expect(methods.filter((method) => method.startsWith("create"))).toEqual(["createManyAndReturn"]);
});

test("a new record is read again only if a later step may have changed it", async () => {
  const methods = [];
  const data = (id, more) => ({ data: { id, title: "Made", authorId: "ann", comments: { create: { id } }, ...more } });
  await scoped({ prisma: watched(prisma, ({ method }) => methods.push(method)) }).post.create(data(8));
  expect(methods).not.toContain("findFirst");

  let current = prisma;
  const aroundTransaction = (_, run) => prisma.$transaction((inner) => ((current = inner), run()));
  const aroundWrite = async ({ caller, model }, run) => {
    if (model === "Comment") await current.post.updateMany({ data: { title: "Changed" } });
    return run(caller);
  };
  const db = scoped({ prisma: () => current, aroundTransaction, aroundWrite });
  expect(await db.post.create(data(9))).toMatchObject({ title: "Changed" });
});

test("a refused nested write in a transaction is undone alone", async () => {
  await scoped().$transaction(async (tx) => {
    await expect(edit(tx, { title: "New", comments: { create: [{ id: 7 }, { id: 66 }] } })).rejects.toMatchObject({
      status: 403,
    });
    await edit(tx, two);
  });
  expect([await idsWhere(prisma.comment, { id: { gt: 4 } }), await idsWhere(prisma.post, { title: "New" })]).toEqual([
    [8, 9],
    [],
  ]);
});

test("the update repeats the caller's filter, so a version that has moved on stops it", async () => {
  const client = watched(prisma, async ({ client, method, args }) => {
    if (method === "update" && args.data.title) await client.post.updateMany({ data: { likes: 50 } });
  });
  const write = () =>
    scoped({ prisma: client }).post.update({ where: { id: 1, likes: 1 }, data: { title: "New", ...two } });
  expect(await refusal(write)).toMatchObject({ status: 404 });
});

describe("an extension", () => {
  const extended = (extension) => scoped({ prisma: prisma.$extends(extension) });
  const marking = ({ args, query }) => query({ ...args, data: { ...args.data, spam: true } });

  test("runs for each single write of its model", async () => {
    await edit(extended({ query: { comment: { create: marking } } }), two);
    expect(await idsWhere(prisma.comment, { id: { gt: 4 }, spam: true })).toEqual([8, 9]);
  });

  test("can't keep a refused write by catching its error", async () => {
    const swallow = ({ args, query }) => query({ ...args, data: { ...args.data, authorId: "bob" } }).catch(() => ({}));
    await edit(extended({ query: { post: { update: swallow } } }), { title: "New", ...two });
    expect(await idsWhere(prisma.post, { authorId: "ann" })).toEqual([1, 2]);
  });

  test("of update can rule out a record whose own columns don't change", async () => {
    const only = (likes) =>
      extended({
        query: { post: { update: ({ args, query }) => query({ ...args, where: { ...args.where, likes } }) } },
      });
    expect(await refusal(() => edit(only(50), { comments: { deleteMany: {} } }))).toMatchObject({ status: 404 });
    await only(4).post.update({ where: { id: 3 }, data: two });
    expect(await idsWhere(prisma.comment, { postId: 3 })).toEqual([3, 8, 9]);
  });

  test("of createMany doesn't run for a list in create", async () => {
    await edit(extended({ query: { comment: { createMany: () => Promise.reject(new Error("Called.")) } } }), two);
    expect(await idsWhere(prisma.comment, { id: { gt: 4 } })).toEqual([8, 9]);
  });

  test("adds its fields to the result, even if it hides the record from reads", async () => {
    const result = { post: { shout: { needs: { title: true }, compute: ({ title }) => title.toUpperCase() } } };
    const hiding = { post: { findFirst: ({ args, query }) => query({ ...args, where: { id: -1 } }) } };
    const more = { select: { shout: true, comments: { orderBy: byId, take: 1 } } };
    for (const extension of [{ result }, { result, query: hiding }]) {
      const row = await edit(extended(extension), { title: "new", comments: { deleteMany: { id: 99 } } }, more);
      expect(row).toMatchObject({ shout: "NEW", comments: [{ id: 1 }] });
    }
  });

  test("of upsert alone is refused by name, because it wouldn't run", async () => {
    const passOn = ({ args, query }) => query(args);
    const upsert = (extension) => () =>
      extended(extension).comment.upsert({ where: { id: 9 }, create: { id: 9, postId: 1 }, update: {} });
    for (const extension of [
      { query: { comment: { upsert: passOn, create: passOn } } },
      { model: { comment: { upsert: () => 0 } } },
    ]) {
      expect((await failure(upsert(extension))).message).toMatch(
        /an extension of Comment\.upsert alone\. An upsert runs as/,
      );
    }
    expect(await upsert({ query: { comment: { upsert: passOn, create: marking, update: passOn } } })()).toMatchObject({
      spam: true,
    });
  });
});
