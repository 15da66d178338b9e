import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny } from "@/lib/authz";
import { admin, ann, as, authz, bob, eve, idsWhere, openPolicy, prisma, refusal, reset } from "./world";

beforeEach(reset);

const remaining = () => idsWhere(prisma.post, {});
const deleteOnly = () =>
  authz.policy("Post", (post) => [allow("delete", "x", anyone), allow("view", "y", post.id.is(1))]);

describe("delete", () => {
  test("removes the author's row, and gives back what they could see of it", async () => {
    const select = { id: true, comments: { select: { id: true } } };
    expect(await as(ann).post.delete({ where: { id: 1 }, select })).toEqual({ id: 1, comments: [{ id: 1 }] });
    expect(await remaining()).toEqual([2, 3, 4, 5]);
  });

  test("gives back no hidden field", async () => {
    await prisma.user.create({ data: { id: "new", name: "New", email: "new@example.com" } });
    expect(await as(admin).user.delete({ where: { id: "new" } })).not.toHaveProperty("passwordHash");
  });

  test.each([
    ["a hidden row", bob, 2, { status: 404 }],
    ["a missing row", bob, 99, { status: 404 }],
    ["another's row", bob, 1, { status: 403, rule: "post.delete" }],
    ["a locked row", eve, 5, { status: 409, rule: "locked" }],
  ])("refuses %s", async (_, caller, id, expected) => {
    expect(await refusal(() => as(caller).post.delete({ where: { id } }))).toMatchObject(expected);
  });

  test("is a 404 for someone who may delete but not view", async () => {
    expect(await refusal(() => as(ann, deleteOnly()).post.delete({ where: { id: 2 } }))).toMatchObject({ status: 404 });
  });

  test("a deny sees related rows that the caller does not", async () => {
    const db = as(
      ann,
      openPolicy("Post", (post) => [deny("delete", "has comments", post.comments.isNotEmpty())]),
    );
    const query = () => db.post.delete({ where: { id: 3 }, include: { comments: true } });
    expect(await refusal(query)).toMatchObject({ status: 403, rule: "has comments" });
    expect(await db.post.delete({ where: { id: 2 } })).toMatchObject({ id: 2 });
  });

  test("a named action's rules apply", async () => {
    const query = { where: { id: 2 }, action: "publish" };
    expect(await refusal(() => as(ann).post.delete(query))).toMatchObject({ rule: "post.publish" });
    expect(await as(admin).post.delete(query)).toMatchObject({ id: 2 });
  });
});

describe("deleteMany touches only permitted rows", () => {
  test.each([
    ["an author", ann, undefined, [3, 4, 5]],
    ["an author, with a filter", ann, { where: { published: false } }, [1, 3, 4, 5]],
    ["a filter on hidden rows", bob, { where: { comments: { some: { spam: true } } } }, [1, 2, 3, 4, 5]],
    ["a visitor", null, {}, [1, 2, 3, 4, 5]],
    ["an admin", admin, {}, [5]],
    ["a named action", admin, { action: "publish" }, [1, 3, 5]],
  ])("%s", async (_, caller, query, left) => {
    expect(await as(caller).post.deleteMany(query)).toEqual({ count: 5 - left.length });
    expect(await remaining()).toEqual(left);
  });

  test("and only rows in view", async () => {
    await as(ann, deleteOnly()).post.deleteMany();
    expect(await remaining()).toEqual([2, 3, 4, 5]);
  });
});

test("a deny on a field does not stop a delete", async () => {
  const posts = openPolicy("Post", () => [deny(["update", "delete"], "x", anyone).on("title")]);
  expect(await as(ann, posts).post.delete({ where: { id: 2 } })).toMatchObject({ id: 2 });
});
