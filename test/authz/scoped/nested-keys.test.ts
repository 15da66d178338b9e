import { beforeEach, describe, expect, test } from "vitest";
import { anyone, attribute, createAuthz, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { modelsFor } from "@/lib/authz-prisma/model";
import { changeOfKey, keyToNothing } from "@/lib/authz-prisma/related";
import { watched } from "./watched";
import { admin, ann, as, failure, idsWhere, openPolicy, prisma, refusal, reset, schema } from "./world";

// Which single writes the planner makes, and which keys it gives them.

beforeEach(reset);

const MODELS = ["User", "Profile", "Post", "Comment", "Tag", "Org", "Project", "Task", "Shelf", "Book"];
const open = (options) => createScope({ prisma, policies: MODELS.map((model) => openPolicy(model)), ...options })(ann);

async function writesOf(query) {
  const writes = [];
  const aroundWrite = ({ caller, action, model, fields }, run) => (
    writes.push([action, model, ...fields].join(" ")),
    run(caller)
  );
  await query(open({ aroundWrite }));
  return writes;
}

const user = { id: "new", name: "", email: "new" };
const editPost = (data) => (db) => db.post.update({ where: { id: 1 }, data });

test.each([
  [{ create: user }, ["create User"]],
  [{ connectOrCreate: { where: { id: "new" }, create: user } }, ["create User"]],
  [{ disconnect: true }, []],
])("a new foreign key is part of the record's own update: %j", async (reviewer, first) => {
  expect(await writesOf(editPost({ title: "New", reviewer }))).toEqual([...first, "update Post title reviewerId"]);
});

test.each([[{ reviewer: { update: {}, disconnect: { name: "Other" } } }], [{ tags: { connect: [], create: [] } }]])(
  "nothing is written for %j",
  async (data) => {
    expect(await writesOf(editPost(data))).toEqual([]);
  },
);

test("a record that is named twice is disconnected once", async () => {
  const reviews = { disconnect: [{ id: 1 }, { slug: "one" }] };
  expect(await writesOf((db) => db.user.update({ where: { id: "bob" }, data: { reviews } }))).toEqual([
    "update Post reviewerId",
  ]);
});

test("a record is updated by its compound key", async () => {
  const where = { orgId_code: { orgId: "zeta", code: "a" } };
  await open().project.update({ where, data: { open: false, tasks: { deleteMany: {} } } });
  expect(await prisma.project.findMany({ where: { open: false }, orderBy: { orgId: "asc" } })).toMatchObject([
    { code: "b" },
    { orgId: "zeta", code: "a" },
  ]);
  expect(await idsWhere(prisma.task)).toEqual([1, 2]);
});

test("a part of a key that others point at can't change, in any of the rows", async () => {
  const error = await failure(() => open().project.updateMany({ where: { code: "a" }, data: { orgId: "acme" } }));
  expect(error.message).toMatch(/changing the key Project\.orgId/);
});

test("in a one-to-one relation, a new record doesn't push out one that needs its parent", async () => {
  const data = { id: 9, public: true };
  expect(
    await refusal(() => open().profile.create({ data: { ...data, user: { connect: { id: "ann" } } } })),
  ).toMatchObject({ status: 409 });
  const profile = { connectOrCreate: { where: { id: 9 }, create: data } };
  expect(await failure(() => open().user.update({ where: { id: "ann" }, data: { profile } }))).toMatchObject({
    code: "P2002",
  });
});

test("having made one hidden record lets no other be connected", async () => {
  await prisma.tag.create({ data: { id: "secret" } });
  const tags = openPolicy("Tag", () => [deny("view", "x", anyone)]);
  const write = (id) => editPost({ tags: { create: [{ id: "a" }, { id: "b" }], connect: { id } } })(as(ann, tags));
  expect(await refusal(() => write("secret"))).toMatchObject({ status: 400 });
  await write("b");
  expect(await idsWhere(prisma.tag, { posts: { some: {} } })).toEqual(["a", "b"]);
});

test.each([
  [{ reviewer: { update: { profile: { connect: { id: 99 } } } } }, "reviewer.update.profile.connect"],
  [
    { reviewer: { upsert: { create: user, update: { profile: { connect: { id: 99 } } } } } },
    "reviewer.upsert.update.profile.connect",
  ],
  [
    {
      tags: { connectOrCreate: { where: { id: "a" }, create: { id: "a" } } },
      author: { connectOrCreate: { where: { id: "new" }, create: { ...user, profile: { connect: { id: 99 } } } } },
    },
    "author.connectOrCreate.create.profile.connect",
  ],
])("a refusal's path follows the data as it was written: %#", async (data, path) => {
  expect(await refusal(() => editPost(data)(open()))).toMatchObject({ status: 400, path });
});

test("an error while the result is read takes the whole call back", async () => {
  const client = watched(prisma, ({ method, args }) =>
    method === "findFirst" && args.include ? Promise.reject(new Error("Lost.")) : undefined,
  );
  const write = () =>
    open({ prisma: client }).post.update({
      where: { id: 1 },
      data: { comments: { deleteMany: {} } },
      include: { tags: true },
    });
  expect(await failure(write)).toMatchObject({ message: "Lost." });
});

test("a transaction's time limit grows with the rows that the call lists", async () => {
  const limits = [];
  const $transaction = (work, options) => (limits.push(options.timeout), prisma.$transaction(work));
  const config = { transactionOptions: { timeout: 1000 } };
  const db = open({
    prisma: new Proxy({}, { get: (_, name) => ({ $transaction, _engineConfig: config })[name] ?? prisma[name] }),
  });
  await editPost({ comments: { create: [{ id: 8 }, { id: 9 }] } })(db);
  await db.tag.createMany({ data: [{ id: "a" }] });
  await db.$transaction([db.tag.count()]);
  await db.$transaction([db.tag.count()], { timeout: 3000 });
  expect(limits).toEqual([1100, 1050, 1050, 3000]);
});

test("a delete is fluent too", async () => {
  expect(
    await as(admin)
      .post.delete({ where: { id: 1 } })
      .author(),
  ).toMatchObject({ id: "ann" });
});

describe("the columns of a compound foreign key", () => {
  /** Task, whose key to its project is orgId and projectCode. */
  function task({ tenant, nullable }) {
    const { Task } = schema.models;
    const columns = { ...Task.columns, orgId: { type: "String", nullable } };
    const authz = createAuthz({ tenant: { column: "orgId", is: attribute("yours", () => "acme") } }).withSchema({
      models: { ...schema.models, Task: { ...Task, columns } },
    });
    const enforced = ["Task", "Project", "Post", "User"].map((model) => [
      model,
      { policy: authz.policy(model, { tenant: tenant[model] ?? false }, () => []) },
    ]);
    return modelsFor(new Map(enforced), {});
  }
  const tenants = { Task: "orgId", Post: "reviewerId" };

  test.each([
    [{ tenant: {}, nullable: false }, { projectCode: null }],
    [
      { tenant: {}, nullable: true },
      { orgId: null, projectCode: null },
    ],
    [{ tenant: tenants, nullable: true }, { projectCode: null }],
  ])("that a disconnect clears: %j", (options, expected) => {
    expect(keyToNothing(task(options)("Task"), "project")).toEqual(expected);
  });

  test("include the tenant only if it changes, or is the whole key", () => {
    const models = task({ tenant: tenants });
    const move = (model, orgId) => changeOfKey({ model, row: { orgId: "acme" } }, { orgId, projectCode: "a" });
    expect([
      move(models("Task"), "acme"),
      move(models("Task"), "zeta"),
      move(task({ tenant: {} })("Task"), "acme"),
    ]).toEqual([{ projectCode: "a" }, { orgId: "zeta", projectCode: "a" }, { orgId: "acme", projectCode: "a" }]);
    expect(keyToNothing(models("Post"), "reviewer")).toEqual({ reviewerId: null });
    expect(changeOfKey({ model: models("Post"), row: { reviewerId: "ann" } }, { reviewerId: "ann" })).toEqual({
      reviewerId: "ann",
    });
  });
});

test("a hidden target that is missing is a 400 only if the rules pass without it", async () => {
  const create = (when) => () =>
    as(
      ann,
      openPolicy("Post", (post) => [deny("create", "x", not(when(post)))], { mayPointAtHidden: ["reviewer"] }),
    ).post.create({ data: { id: 9, title: "", authorId: "ann", reviewerId: "nobody" } });
  const named = (name) => (post) => post.author.matches((author) => author.name.is(name));
  expect(await refusal(create(named("Ann")))).toMatchObject({ status: 400 });
  expect(await refusal(create(named("Other")))).toMatchObject({ status: 403 });
});
