import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { admin, ann, as, authz, bob, byId, ids, openPolicy, prisma, refusal, reset } from "./world";

// Implicit many-to-many relations. Post 1 is Ann's, and has the tags "a" and "secret".

beforeEach(async () => {
  await reset();
  await prisma.tag.createMany({ data: ["a", "b", "secret"].map((id) => ({ id })) });
  await prisma.post.update({ where: { id: 1 }, data: { tags: { connect: [{ id: "a" }, { id: "secret" }] } } });
});

/** Anyone may put a tag on a post, and nobody may change the tag itself. */
const tags = (more = () => []) =>
  authz.policy("Tag", (tag) => [
    allow("view", "not secret", not(tag.id.in(["secret", "unseen"]))),
    allow("create", "anyone", anyone),
    allow("update", "tagging", anyone).on("posts"),
    ...more(tag),
  ]);
const retag = (db, operations, more) => db.post.update({ where: { id: 1 }, data: { tags: operations }, ...more });
const tagsOf = async (id) => ids(await prisma.post.findUnique({ where: { id } }).tags({ orderBy: byId }));

async function refused(write) {
  const details = await refusal(write);
  expect(await tagsOf(1)).toEqual(["a", "secret"]);
  return details;
}

test.each([
  [{ connect: { id: "b" } }, ["a", "b", "secret"]],
  [{ connect: [{ id: "a" }, { id: "a" }] }, ["a", "secret"]],
  [{ disconnect: [{ id: "a" }, { id: "secret" }] }, ["secret"]],
  [{ set: [] }, ["secret"]],
  [{ set: { id: "b" } }, ["b", "secret"]],
  [{ create: [{ id: "c" }, { id: "d" }] }, ["a", "c", "d", "secret"]],
  [{ connectOrCreate: ["b", "c"].map((id) => ({ where: { id }, create: { id } })) }, ["a", "b", "c", "secret"]],
  [{ upsert: ["a", "c"].map((id) => ({ where: { id }, create: { id }, update: {} })) }, ["a", "c", "secret"]],
])("a field rule allows the link alone, and a hidden tag stays: %j", async (operations, expected) => {
  await retag(as(ann, tags()), operations);
  expect(await tagsOf(1)).toEqual(expected);
});

test("it doesn't allow a change to the tag", async () => {
  expect(await refused(() => retag(as(ann, tags()), { delete: { id: "a" } }))).toMatchObject({ status: 403 });
  await retag(as(ann, tags()), { deleteMany: {} });
  expect(await prisma.tag.count()).toBe(3);
});

test("deleteMany reaches only the linked records", async () => {
  await retag(as(ann), { deleteMany: {} });
  expect(ids(await prisma.tag.findMany())).toEqual(["b"]);
});

test.each([
  [{ set: [] }],
  [{ set: [{ id: "a" }] }],
  [{ connect: { id: "b" } }],
  [{ disconnect: { id: "b" } }],
  [{ create: { id: "c" } }],
])("someone else's post is a 403: %j", async (operations) => {
  const path = `tags.${Object.keys(operations)}`;
  expect(await refused(() => retag(as(bob, tags()), operations))).toMatchObject({
    status: 403,
    rule: "post.update",
    path,
  });
});

test("so it is from the tag's side", async () => {
  const write = () => as(bob, tags()).tag.update({ where: { id: "b" }, data: { posts: { connect: { id: 1 } } } });
  expect(await refused(write)).toMatchObject({ status: 403, rule: "post.update" });
});

describe("the other end", () => {
  const frozen = () => tags((tag) => [deny("update", "frozen", tag.id.is("a")).on("posts")]);

  test.each([[{ connect: [{ id: "b" }, { id: "a" }] }], [{ disconnect: { id: "a" } }], [{ set: [] }]])(
    "must allow it too: %j",
    async (operations) => {
      expect(await refused(() => retag(as(ann, frozen()), operations))).toMatchObject({
        rule: "frozen",
        fields: ["posts"],
      });
    },
  );

  test("isn't asked about a link that a set keeps", async () => {
    await retag(as(ann, frozen()), { set: [{ id: "a" }, { id: "b" }] });
    expect(await tagsOf(1)).toEqual(["a", "b", "secret"]);
  });

  test.each(["connect", "set"])("is missing if it is hidden, for %s", async (operation) => {
    const outcome = (id) => refused(() => retag(as(ann, tags()), { [operation]: [{ id }] }));
    expect(await outcome("secret")).toEqual(await outcome("none"));
    expect(await outcome("secret")).toMatchObject({ status: 400, fields: ["tags"], path: `tags.${operation}[0]` });
  });

  test("may be one that the call has made, even if it is hidden", async () => {
    const unseen = { where: { id: "unseen" }, create: { id: "unseen" } };
    const row = await retag(as(ann, tags()), { connectOrCreate: [unseen, unseen] }, { include: { tags: true } });
    expect([ids(row.tags), await tagsOf(1)]).toEqual([["a"], ["a", "secret", "unseen"]]);
  });

  test("but not by any further condition", async () => {
    const operations = { create: { id: "unseen" }, connect: { id: "unseen", posts: { some: {} } } };
    expect(await refused(() => retag(as(ann, tags()), operations))).toMatchObject({ status: 400 });
  });
});

test("both ends are checked before the change and after it", async () => {
  const hasB = (post) => post.tags.some((tag) => tag.id.is("b"));
  const connect =
    (...policies) =>
    () =>
      retag(as(ann, ...policies), { connect: { id: "b" } });
  const hasPosts = (tag) => tag.posts.isNotEmpty();
  for (const policy of [
    openPolicy("Post", (post) => [deny("update", "x", hasB(post))]),
    openPolicy("Post", (post) => [deny("update", "x", not(hasB(post)))]),
    openPolicy("Tag", (tag) => [deny("update", "x", hasPosts(tag))]),
    openPolicy("Tag", (tag) => [deny("update", "x", not(hasPosts(tag)))]),
  ]) {
    expect(await refused(connect(policy))).toMatchObject({ status: 403, rule: "x" });
  }
  await connect(openPolicy("Tag", (tag) => [deny("update", "x", hasPosts(tag)).beforeOnly()]))();
  expect(await tagsOf(1)).toContain("b");
});

test("a record that an earlier step has hidden can't be linked", async () => {
  const posts = openPolicy("Post", (post) => [deny("view", "x", post.likes.is(0))]);
  const write = () =>
    as(ann, posts).post.update({ where: { id: 1 }, data: { likes: 0, tags: { connect: { id: "b" } } } });
  expect(await refused(write)).toMatchObject({ status: 404 });
});

test("in a create, the link is a field of the new record too", async () => {
  const data = { id: 9, title: "", authorId: "ann", tags: { connect: { id: "b" } } };
  for (const action of ["create", "update"]) {
    const posts = openPolicy("Post", () => [deny(action, "x", anyone).on("tags")]);
    expect(await refused(() => as(ann, posts).post.create({ data }))).toMatchObject({ rule: "x", fields: ["tags"] });
  }
  await as(ann, tags()).post.create({ data });
  expect(await tagsOf(9)).toEqual(["b"]);
});

test("also when the record is made from the other end", async () => {
  const posts = openPolicy("Post", () => [deny("create", "x", anyone).on("tags")]);
  const create = { id: 9, title: "", authorId: "ann" };
  for (const operations of [
    { create },
    { connectOrCreate: { where: { id: 9 }, create } },
    { upsert: { where: { id: 9 }, create, update: {} } },
  ]) {
    const write = () => as(ann, posts).tag.update({ where: { id: "b" }, data: { posts: operations } });
    expect(await refused(write)).toMatchObject({ rule: "x", fields: ["tags"] });
  }
});

test.each([
  [{ deleteMany: { id: "none" } }],
  [{ update: { where: { id: "a" }, data: {} } }],
  [{ upsert: { where: { id: "a" }, create: { id: "a" }, update: {} } }],
])("a named action is checked even if no link changes: %j", async (operations) => {
  expect(await refused(() => retag(as(ann), operations, { action: "publish" }))).toMatchObject({
    rule: "post.publish",
  });
});

test("a named action applies to the outermost record's links", async () => {
  const actions = ["view", "update", "tag"];
  const posts = authz.policy("Post", { actions }, () => [
    allow("view", "anyone", anyone),
    allow("tag", "anyone", anyone).on("tags"),
  ]);
  expect(await refused(() => retag(as(admin, posts), { set: [] }))).toMatchObject({ rule: "post.update" });
  await retag(as(admin, posts), { set: [] }, { action: "tag" });
  expect(await tagsOf(1)).toEqual([]);
});

test("a rule for viewing can't name a link", () => {
  expect(() => openPolicy("Post", () => [deny(["view", "update"], "x", anyone).on("tags")])).toThrow(
    'A rule for viewing names "tags".',
  );
  expect(openPolicy("Post", () => [deny("view", "x", anyone).on("tags")], { fields: ["tags"] }).fields).toEqual([
    "tags",
  ]);
  expect(() => openPolicy("Post", () => [deny("update", "x", anyone).on("comments")])).toThrow('names "comments"');
});
