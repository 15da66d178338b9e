import { describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { admin, ann, as, byId, openPolicy } from "./world";

describe("a total includes only the rows in view", () => {
  test("count", async () => {
    expect(await as(ann).post.count()).toBe(4);
    expect(await as(null).post.count({ select: true })).toBe(3);
    expect(await as(ann).post.count({ where: { published: false } })).toBe(1);
    expect(await as(ann).post.count({ orderBy: byId, skip: 3, take: 2 })).toBe(1);
  });

  test("aggregate", async () => {
    const likes = { likes: true };
    const totals = { _count: true, _sum: likes, _avg: likes, _min: likes, _max: likes };
    expect(await as(ann).post.aggregate({ where: { locked: false }, ...totals })).toEqual({
      _count: 3,
      _sum: { likes: 7 },
      _avg: { likes: expect.closeTo(7 / 3) },
      _min: { likes: 1 },
      _max: { likes: 4 },
    });
  });

  test("groupBy", async () => {
    const query = { by: ["authorId"], _sum: { likes: true }, orderBy: { authorId: "asc" }, where: { locked: false } };
    expect(await as(ann).post.groupBy(query)).toEqual([
      { authorId: "ann", _sum: { likes: 3 } },
      { authorId: "bob", _sum: { likes: 4 } },
    ]);
    expect(await as(ann).post.groupBy({ ...query, skip: 1, take: 1, having: undefined })).toEqual([
      { authorId: "bob", _sum: { likes: 4 } },
    ]);
  });
});

describe("a total includes only the rows on which every column that it uses is readable", () => {
  test("count", async () => {
    expect(await as(ann).user.count({ select: { _all: true, salary: true } })).toEqual({ _all: 1, salary: 1 });
    expect(await as(ann).user.count({ select: { _all: true, salary: false } })).toEqual({ _all: 2 });
  });

  test.each([
    ["_sum", 100, 700],
    ["_max", 100, 400],
    ["_count", 1, 3],
  ])("%s", async (total, forAnn, forAdmin) => {
    const query = { [total]: { salary: true } };
    expect(await as(ann).user.aggregate(query)).toEqual({ [total]: { salary: forAnn } });
    expect(await as(admin).user.aggregate(query)).toEqual({ [total]: { salary: forAdmin } });
  });

  test("an omitted column adds up to nothing", async () => {
    expect(await as(admin).user.aggregate({ _min: { passwordHash: true } })).toEqual({ _min: { passwordHash: null } });
  });

  const paid = { salary: { _sum: { gt: 0 } } };
  test.each([
    { by: ["name", "salary"] },
    { by: "name", _max: { salary: true } },
    { by: ["name"], having: paid },
    { by: ["name"], having: { AND: [{ OR: [paid] }] } },
    { by: ["name"], having: { NOT: { salary: { _sum: { lt: 0 } } } } },
    { by: ["name"], orderBy: [{ _sum: { salary: "desc" } }] },
  ])("groupBy %j", async (query) => {
    expect((await as(ann).user.groupBy(query)).map(({ name }) => name)).toEqual(["Ann"]);
    expect(await as(admin).user.groupBy(query)).toHaveLength(3);
  });

  test("a page of a total cannot be sorted by a hidden field", async () => {
    const query = as(ann).user.aggregate({ _min: { name: true }, orderBy: { salary: "desc" }, take: 1 });
    await expect(query).rejects.toMatchObject({ status: 403 });
  });
});

test("a total of columns with different rules includes the rows that meet both", async () => {
  const posts = openPolicy("Post", (post) => [
    deny("view", "x", post.id.is(1)).on("likes"),
    deny("view", "y", post.id.is(2)).on("slug"),
  ]);
  expect(await as(ann, posts).post.aggregate({ _sum: { likes: true }, _count: { slug: true } })).toEqual({
    _sum: { likes: 28 },
    _count: { slug: 3 },
  });
});
