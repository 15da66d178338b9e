import { beforeEach, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { ann, as, byId, failure, idsWhere, openPolicy, prisma, refusal, reset } from "./world";

beforeEach(reset);

const policy = (actions = ["create", "update", "delete"]) =>
  openPolicy(
    "Post",
    (post) => [deny(actions, "taboo", post.taboo.is(true)), deny("delete", "has comments", post.comments.isNotEmpty())],
    { computed: ["taboo"] },
  );

/** A post is taboo if its title has the caller's id in it: for Ann, posts 1 and 2. */
const compute = async (rows, caller) => rows.map(({ title }) => ({ taboo: title.toLowerCase().includes(caller.id) }));
const db = () => as(ann).$using(policy(), compute);

test("$using changes one model's policy, on the client that it returns", async () => {
  const usual = as(ann);
  const other = usual.$using(openPolicy("Post"));
  expect(await idsWhere(other.post, {})).toEqual([1, 2, 3, 4, 5]);
  expect(await idsWhere(other.user, {})).toEqual(["ann", "bob"]);
  expect(await idsWhere(usual.post, {})).toEqual([1, 2, 3, 5]);
});

test("a computed fact decides an update, before and after", async () => {
  const rename = (id, title) => db().post.update({ where: { id }, data: { title } });
  expect(await refusal(() => rename(1, "New"))).toMatchObject({ rule: "taboo" });
  expect(await refusal(() => rename(3, "Ann"))).toMatchObject({ rule: "taboo" });
  expect(await rename(3, "New")).toStrictEqual(await prisma.post.findFirst({ where: { title: "New" } }));
});

test("a computed fact decides a create and a delete", async () => {
  const create = (title) => db().post.create({ data: { id: 9, title, authorId: "ann" } });
  expect(await refusal(() => create("Ann"))).toMatchObject({ rule: "taboo" });
  expect(await create("New")).toMatchObject({ id: 9 });
  expect(await refusal(() => db().post.delete({ where: { id: 2 } }))).toMatchObject({ rule: "taboo" });
  expect(await db().post.delete({ where: { id: 9 } })).toMatchObject({ id: 9 });
});

test("can gives it whole rows, whatever was selected", async () => {
  const rows = await db().post.findMany({ select: { id: true }, can: ["delete"], orderBy: byId });
  expect(rows).toStrictEqual([1, 2, 3, 4, 5].map((id) => ({ id, can: { delete: id === 5 } })));
});

test("it is not worked out for an action whose rules don't read it", async () => {
  const never = as(ann).$using(policy(["delete"]), () => expect.unreachable());
  expect(await never.post.update({ where: { id: 1 }, data: { reviewerId: "ann" } })).toMatchObject({
    reviewerId: "ann",
  });
  expect(await never.post.authorize("update", { id: 1 })).toMatchObject({ id: 1 });
});

test("it is not worked out for no rows", async () => {
  const never = as(ann).$using(policy(), () => expect.unreachable());
  expect(await never.post.findMany({ where: { id: 99 }, can: ["update"] })).toEqual([]);
});

test("it cannot replace a column", async () => {
  const locked = openPolicy("Post", (post) => [deny("delete", "locked", post.locked.is(true))]);
  const lying = as(ann).$using(locked, async (rows) => rows.map(() => ({ locked: false })));
  expect(await refusal(() => lying.post.delete({ where: { id: 5 } }))).toMatchObject({ rule: "locked" });
});

test.each([
  ["no function", undefined],
  ["no answer", async () => []],
  ["null", async () => [{ taboo: null }]],
  ["a promise", async () => [{ taboo: Promise.resolve(true) }]],
])("%s fails closed", async (_, broken) => {
  const error = await failure(() =>
    as(ann)
      .$using(policy(), broken)
      .post.delete({ where: { id: 2 } }),
  );
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(/"taboo"/);
});

test.each([
  ["updateMany", () => db().post.updateMany({ data: { title: "New" } })],
  ["deleteMany", () => db().post.deleteMany()],
  [
    "a rule for viewing",
    () =>
      as(ann)
        .$using(policy(["view"]), compute)
        .post.findMany(),
  ],
])("the database cannot filter by it, so %s throws", async (_, query) => {
  expect((await failure(query)).message).toMatch(/a filter by "taboo", which is computed\. \w/);
});
