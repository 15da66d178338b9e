import { describe, expect, test } from "vitest";
import { allow, anyone, deny } from "@/lib/authz";
import { Prisma, admin, ann, as, authz, bob, byId, me, openPolicy, prisma } from "./world";

const ANN = { id: "ann", name: "Ann", email: "ann@example.com", salary: 100 };

describe("a field that the caller may not read is absent", () => {
  test("row by row", async () => {
    expect(await as(ann).user.findMany({ orderBy: byId })).toStrictEqual([ANN, { id: "bob", name: "Bob" }]);
  });

  test("when it is selected by name", async () => {
    expect(await as(ann).user.findMany({ select: { salary: true }, orderBy: byId })).toStrictEqual([
      { salary: 100 },
      {},
    ]);
  });

  test("when the column that decides is omitted", async () => {
    expect(await as(ann).user.findMany({ omit: { id: true, name: true, email: false }, orderBy: byId })).toStrictEqual([
      { email: "ann@example.com", salary: 100 },
      {},
    ]);
  });

  test.each([false, undefined, Prisma.skip])("when omit gives it %o", async (salary) => {
    const user = await as(ann).user.findUnique({ where: { id: "bob" }, omit: { salary, passwordHash: salary } });
    expect(user).toStrictEqual({ id: "bob", name: "Bob" });
  });

  test("in a related record", async () => {
    const query = { where: { id: 1 }, select: { author: true, reviewer: true } };
    expect(await as(ann).post.findUnique(query)).toStrictEqual({ author: ANN, reviewer: { id: "bob", name: "Bob" } });
  });

  test("for everyone, if the policy omits it", async () => {
    const query = { where: { id: "ann" }, select: { passwordHash: true, salary: true } };
    expect(await as(admin).user.findUnique(query)).toStrictEqual({ salary: 100 });
  });

  test("when another hidden field decides", async () => {
    const users = openPolicy("User", (user) => [
      deny("view", "a", anyone).on("name"),
      deny("view", "b", user.name.is("Bob")).on("salary"),
    ]);
    expect(await as(ann, users).user.findMany({ select: { name: true, salary: true }, orderBy: byId })).toStrictEqual([
      { salary: 100 },
      {},
      { salary: 400 },
    ]);
  });

  test("when hidden related rows decide", async () => {
    const posts = openPolicy("Post", (post) => [
      deny(
        "view",
        "x",
        post.comments.some((one) => one.spam.is(true)),
      ).on("likes"),
    ]);
    const rows = await as(ann, posts).post.findMany({ select: { likes: true }, orderBy: byId });
    expect(rows).toStrictEqual([{}, { likes: 2 }, {}, { likes: 8 }, { likes: 16 }]);
  });

  test("when it is decided on a model with a compound key", async () => {
    const projects = openPolicy("Project", (project) => [deny("view", "busy", project.tasks.isNotEmpty()).on("open")]);
    const query = { select: { open: true }, orderBy: [{ orgId: "asc" }, { code: "asc" }] };
    expect(await as(ann, projects).project.findMany(query)).toStrictEqual([{}, {}, {}, { open: true }]);
  });
});

test("an allow on a field shows that field, the key and the bookkeeping columns", async () => {
  const posts = authz.policy("Post", { bookkeeping: ["likes"] }, (post) => [
    allow("view", "titles", anyone).on("title"),
    allow("view", "author", post.authorId.is(me)),
  ]);
  const query = { where: { id: 2 } };
  expect(await as(bob, posts).post.findUnique(query)).toStrictEqual({ id: 2, title: "Ann's draft", likes: 2 });
  expect(await as(ann, posts).post.findUnique(query)).toStrictEqual(await prisma.post.findUnique(query));
});
