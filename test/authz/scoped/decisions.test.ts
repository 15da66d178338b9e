import { describe, expect, test } from "vitest";
import { all, allow, anyone, deny } from "@/lib/authz";
import { admin, ann, as, authz, bob, byId, eve, openPolicy, prisma, refusal } from "./world";

describe("can", () => {
  test("adds each decision to each row, and no column that it needed", async () => {
    const query = { select: { id: true }, can: ["update", "publish"], orderBy: byId, take: 3 };
    expect(await as(ann).post.findMany(query)).toStrictEqual([
      { id: 1, can: { update: true, publish: false } },
      { id: 2, can: { update: true, publish: false } },
      { id: 3, can: { update: false, publish: false } },
    ]);
  });

  test("asks the database about relations", async () => {
    const posts = openPolicy("Post", (post) => [deny("delete", "has comments", post.comments.isNotEmpty())]);
    const rows = await as(ann, posts).post.findMany({ select: { title: true }, can: ["delete"], orderBy: byId });
    expect(rows.map(({ can }) => can.delete)).toEqual([false, true, false, false, true]);
  });

  test("is decided before fields are hidden", async () => {
    const users = openPolicy("User", (user) => [deny("delete", "x", user.passwordHash.is("hash"))], {
      omit: ["passwordHash"],
    });
    expect(await as(ann, users).user.findFirst({ can: ["delete"] })).toMatchObject({ can: { delete: false } });
  });
});

describe("authorize", () => {
  test("gives the record, less hidden fields", async () => {
    expect(await as(ann).user.authorize("view", { id: "bob" })).toStrictEqual({ id: "bob", name: "Bob" });
    expect(await as(ann).post.authorize("update", { id: 2 })).toMatchObject({ title: "Ann's draft" });
  });

  test.each([
    [bob, "view", 2, 404],
    [bob, "update", 2, 404],
    [bob, "update", 1, 403],
    [eve, "update", 5, 409],
  ])("refuses %j to %s post %i with a %i", async (caller, action, id, status) => {
    expect(await refusal(() => as(caller).post.authorize(action, { id }))).toMatchObject({ status });
  });

  test("checks a write against the fields named", async () => {
    const ask = (...fields) => as(ann).user.authorize("update", { id: "ann" }, { fields });
    expect(await ask("name")).toMatchObject({ id: "ann" });
    expect(await refusal(() => ask("name", "salary"))).toMatchObject({ status: 403, fields: ["salary"] });
  });

  test("checks a read against the fields named", async () => {
    const ask = (caller, ...fields) => as(caller).user.authorize("view", { id: "bob" }, { fields });
    expect(await ask(bob, "salary")).toMatchObject({ salary: 200 });
    expect(await ask(ann, "id", "name")).toMatchObject({ name: "Bob" });
    expect(await refusal(() => ask(ann, "name", "salary"))).toMatchObject({
      status: 403,
      fields: ["salary"],
      message: "Refused because it isn't you and you aren't an admin. You may not view salary.",
    });
    await expect(ask(admin, "passwordHash")).rejects.toThrow(
      'The policy of User omits "passwordHash", so nobody may view it.',
    );
  });
});

describe("explain", () => {
  test("explains every action on a record but create", async () => {
    const explanations = await as(eve).post.explain({ id: 5 });
    expect(Object.keys(explanations)).toEqual(["view", "update", "delete", "publish"]);
    expect(explanations).toMatchObject({
      view: { allowed: true, rule: "published" },
      update: { allowed: false, rule: "locked", conflict: true },
      publish: { allowed: false, conflict: false },
    });
  });

  test("loads what the rules need", async () => {
    expect(await as(ann).comment.explain({ id: 1 })).toMatchObject({
      update: { allowed: true, reason: "Allowed because you can view its post." },
    });
  });

  test("is a 404 for a hidden record", async () => {
    expect(await refusal(() => as(bob).post.explain({ id: 2 }))).toMatchObject({ status: 404 });
  });
});

describe("authorize, for fields that no rule for viewing names", () => {
  const ask = (posts, ...fields) => as(ann, posts).post.authorize("view", { id: 1 }, { fields });

  test("the key and the bookkeeping columns go with the record", async () => {
    const posts = authz.policy("Post", { bookkeeping: ["likes"] }, () => [allow("view", "x", anyone).on("title")]);
    expect(await ask(posts, "id", "likes", "title")).toStrictEqual({ id: 1, likes: 1, title: "Ann's post" });
    expect(await refusal(() => ask(posts, "slug"))).toMatchObject({ status: 403, fields: ["slug"] });
  });

  test("a misspelt one throws", async () => {
    await expect(ask(openPolicy("Post"), "titel")).rejects.toThrow('The post policy has no field "titel".');
  });
});

test("authorize checks a read of a field that is not a column", async () => {
  const posts = openPolicy("Post", () => [deny("view", "x", anyone).on("history")], { fields: ["history"] });
  const query = () => as(ann, posts).post.authorize("view", { id: 1 }, { fields: ["history"] });
  expect(await refusal(query)).toMatchObject({ status: 403, fields: ["history"] });
});

test("a model with a column named can is read as usual", async () => {
  await prisma.run.create({ data: { id: 1, can: true } });
  expect(await as(ann, openPolicy("Run")).run.findMany()).toMatchObject([{ can: true }]);
});

test("can decides a rule on a column and a relation, with neither selected", async () => {
  const posts = openPolicy("Post", (post) => [
    deny("delete", "x", all(post.published.is(true), post.comments.isNotEmpty())),
  ]);
  const rows = await as(ann, posts).post.findMany({ select: { id: true }, can: ["delete"], orderBy: byId });
  expect(rows.map(({ can }) => can.delete)).toEqual([false, true, false, true, true]);
});
