import { describe, expect, test } from "vitest";
import { allow } from "@/lib/authz";
import { admin, ann, as, authz, bob, byId, eve, ids, refusal, tenantAuthz } from "./world";

describe("a find gives only the rows that the caller may view", () => {
  test.each([
    ["an author", ann, [1, 2, 3, 5]],
    ["another author", bob, [1, 3, 4, 5]],
    ["a visitor", null, [1, 3, 5]],
    ["an admin", admin, [1, 2, 3, 4, 5]],
  ])("findMany for %s", async (_, caller, expected) => {
    expect(ids(await as(caller).post.findMany({ orderBy: byId }))).toEqual(expected);
  });

  test("with no argument", async () => {
    expect(ids(await as(null).post.findMany()).sort()).toEqual([1, 3, 5]);
  });

  test("none, when no rule allows it", async () => {
    const db = as(
      ann,
      authz.policy("Post", () => []),
    );
    expect(await db.post.findMany()).toEqual([]);
    expect(await db.post.findFirst()).toBeNull();
  });

  test("take and skip count only those rows", async () => {
    expect(ids(await as(null).post.findMany({ orderBy: byId, skip: 1, take: 1 }))).toEqual([3]);
  });

  test("findFirst passes over a hidden row", async () => {
    expect(await as(bob).post.findFirst({ where: { published: false }, orderBy: byId })).toMatchObject({ id: 4 });
    expect(await as(null).post.findFirst({ where: { published: false } })).toBeNull();
  });

  test.each([{ id: 2 }, { slug: "two" }, { title: "Ann's draft", id: 2 }])("findUnique by %o", async (where) => {
    expect(await as(ann).post.findUnique({ where, select: { id: true } })).toEqual({ id: 2 });
    expect(await as(bob).post.findUnique({ where })).toBeNull();
  });

  test.each(["findUniqueOrThrow", "findFirstOrThrow"])("%s has one 404 for hidden and missing", async (method) => {
    expect(await as(ann).post[method]({ where: { id: 2 } })).toMatchObject({ id: 2 });
    const hidden = await refusal(() => as(bob).post[method]({ where: { id: 2 } }));
    expect(hidden).toMatchObject({ status: 404, message: "There is nothing here, or you do not have access to it." });
    expect(await refusal(() => as(bob).post[method]({ where: { id: 99 } }))).toEqual(hidden);
  });

  test("by a related record's policy", async () => {
    expect(ids(await as(ann).comment.findMany({ orderBy: byId }))).toEqual([1]);
    expect(ids(await as(bob).comment.findMany({ orderBy: byId }))).toEqual([1, 4]);
  });

  test("within the caller's tenant, and none without one", async () => {
    const projects = tenantAuthz.policy("Project", (project) => [allow("view", "open", project.open.is(true))]);
    const where = { orgId_code: { orgId: "zeta", code: "z" } };
    expect(await as(ann, projects).project.findMany()).toEqual([{ orgId: "acme", code: "a", open: true }]);
    expect(await as(eve, projects).project.findUnique({ where })).toEqual({ orgId: "zeta", code: "z", open: true });
    expect(await as(ann, projects).project.findUnique({ where })).toBeNull();
    expect(await as(admin, projects).project.findMany()).toEqual([]);
  });
});

describe("a cursor", () => {
  const from = async (caller, cursor) => ids(await as(caller).post.findMany({ cursor, orderBy: byId, take: 2 }));

  test("starts from a row in view", async () => {
    expect(await from(ann, { id: 2 })).toEqual([2, 3]);
    expect(await from(admin, { slug: "three" })).toEqual([3, 4]);
  });

  test("on a hidden row gives nothing, as on a missing one", async () => {
    expect(await from(bob, { id: 2 })).toEqual([]);
    expect(await from(bob, { id: 99 })).toEqual([]);
    expect(await as(bob).post.count({ cursor: { id: 2 } })).toBe(0);
  });

  test("on a hidden field gives nothing", async () => {
    const query = { cursor: { email: "bob@example.com" }, orderBy: byId };
    expect(ids(await as(bob).user.findMany(query))).toEqual(["bob"]);
    expect(await as(ann).user.findMany(query)).toEqual([]);
    expect(await as(null).user.findMany(query)).toEqual([]);
  });
});
