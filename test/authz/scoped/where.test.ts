import { describe, expect, test } from "vitest";
import { all, allow, any, anyone, deny, not } from "@/lib/authz";
import { admin, ann, as, authz, bob, idsWhere, me, openPolicy, postPolicy } from "./world";

// Ann views posts 1, 2, 3 and 5, comment 1, and the users Ann and Bob.

describe("a filter cannot reach past the policy", () => {
  test.each([
    [{}, [1, 2, 3, 5]],
    [{ OR: [{ id: 4 }, { id: 1 }] }, [1]],
    [{ OR: [] }, []],
    [{ AND: [] }, [1, 2, 3, 5]],
    [{ AND: [{}, { id: 1 }] }, [1]],
    [{ AND: { published: false } }, [2]],
    [{ NOT: { authorId: "ann" } }, [3, 5]],
    [{ NOT: [{ id: 1 }, { id: 2 }] }, [3, 5]],
    [{ NOT: { authorId: "ann", published: true } }, [2, 3, 5]],
    [{ NOT: { OR: [{ id: 1 }, { id: 2 }] } }, [3, 5]],
    [{ NOT: { AND: [{ authorId: "ann" }, { published: true }] } }, [2, 3, 5]],
    [{ NOT: { NOT: { id: 1 } } }, [1]],
    [{ reviewerId: null }, [3, 5]],
    [{ id: { in: [1, 4] }, title: { contains: "post" } }, [1]],
  ])("%j", async (where, expected) => {
    expect(await idsWhere(as(ann).post, where)).toEqual(expected);
  });
});

describe("a hidden related record counts as absent", () => {
  test.each([
    [{ comments: { some: {} } }, [1], [1, 3, 4]],
    [{ comments: { some: { spam: true } } }, [], [1, 3]],
    [{ comments: { none: {} } }, [2, 3, 5], [2, 5]],
    [{ comments: { every: { spam: false } } }, [1, 2, 3, 5], [2, 4, 5]],
    [{ comments: { every: {} } }, [1, 2, 3, 5], [1, 2, 3, 4, 5]],
    [{ comments: { some: { OR: [] } } }, [], []],
    [{ comments: { some: {}, none: { spam: true } } }, [1], [4]],
    [{ NOT: { comments: { some: {}, none: { spam: true } } } }, [2, 3, 5], [1, 2, 3, 5]],
    [{ NOT: { comments: { every: { spam: false } } } }, [], [1, 3]],
    [{ author: { name: "Eve" } }, [], [5]],
    [{ author: { is: { name: "Bob" } } }, [3], [3, 4]],
    [{ author: { is: {} } }, [1, 2, 3], [1, 2, 3, 4, 5]],
    [{ author: { is: { OR: [] } } }, [], []],
    [{ author: { isNot: { name: "Eve" } } }, [1, 2, 3, 5], [1, 2, 3, 4]],
    [{ NOT: { author: { name: "Eve" } } }, [1, 2, 3, 5], [1, 2, 3, 4]],
    [{ author: null }, [5], []],
    [{ reviewer: null }, [2, 3, 5], [3, 5]],
    [{ reviewer: { isNot: null } }, [1], [1, 2, 4]],
    [{ NOT: { reviewer: { is: null } } }, [1], [1, 2, 4]],
    [{ reviewer: { isNot: { name: "Eve" } } }, [1, 2, 3, 5], [1, 3, 4, 5]],
    [{ author: { posts: { some: { published: false } } } }, [1, 2], [1, 2, 3, 4]],
  ])("%j", async (where, forAnn, forAdmin) => {
    expect(await idsWhere(as(ann).post, where)).toEqual(forAnn);
    expect(await idsWhere(as(admin).post, where)).toEqual(forAdmin);
  });

  test("on the side without the foreign key", async () => {
    expect(await idsWhere(as(ann).user, { profile: null })).toEqual(["bob"]);
    expect(await idsWhere(as(bob).user, { profile: null })).toEqual([]);
  });
});

describe("a hidden field matches neither a condition nor its negation", () => {
  test.each([
    [{ salary: 200 }, [], ["bob"]],
    [{ salary: { not: 1 } }, ["ann"], ["bob"]],
    [{ NOT: { salary: 1 } }, ["ann"], ["bob"]],
    [{ NOT: { salary: 200 } }, ["ann"], []],
    [{ OR: [{ salary: { gt: 0 } }, { name: "Bob" }] }, ["ann", "bob"], ["bob"]],
    [{ email: { startsWith: "b" } }, [], ["bob"]],
    [{ passwordHash: "hash" }, [], []],
    [{ NOT: { passwordHash: "other" } }, [], []],
    [{ posts: { some: { author: { salary: 200 } } } }, [], ["bob"]],
  ])("%j", async (where, forAnn, forBob) => {
    expect(await idsWhere(as(ann).user, where)).toEqual(forAnn);
    expect(await idsWhere(as(bob).user, where)).toEqual(forBob);
  });

  test("nor does it name a record", async () => {
    const query = { where: { email: "bob@example.com" }, select: { id: true } };
    expect(await as(bob).user.findUnique(query)).toEqual({ id: "bob" });
    expect(await as(ann).user.findUnique(query)).toBeNull();
  });

  test("nor as part of a compound name", async () => {
    const seats = openPolicy("Seat", (seat) => [deny("view", "x", not(seat.userId.is(me))).on("userId")]);
    const query = { where: { teamId_userId: { teamId: 1, userId: "bob" } }, select: { id: true } };
    expect(await as(bob, seats).seat.findUnique(query)).toEqual({ id: 2 });
    expect(await as(ann, seats).seat.findUnique(query)).toBeNull();
  });

  test("nor does a relation whose foreign key is hidden", async () => {
    const db = as(
      ann,
      openPolicy("Post", (post) => [deny("view", "x", not(post.authorId.is(me))).on("authorId")]),
    );
    expect(await idsWhere(db.post, { author: { name: "Bob" } })).toEqual([]);
    expect(await idsWhere(db.post, { NOT: { author: { name: "Bob" } } })).toEqual([1, 2]);
    expect(await idsWhere(db.user, { posts: { some: {} } })).toEqual(["ann"]);
  });
});

describe("a policy's own filter is a check, and sees hidden rows", () => {
  const noComments = () => openPolicy("Post", (post) => [deny("delete", "has comments", post.comments.isNotEmpty())]);

  test.each([
    ["alone", (filter) => filter, [2, 5]],
    ["in AND", (filter) => ({ AND: [filter, { id: { lt: 5 } }] }), [2]],
    ["in NOT", (filter) => ({ NOT: filter }), [1, 3, 4]],
    ["spread", (filter) => ({ ...filter, id: { lt: 5 } }), [2]],
  ])("%s", async (_, place, expected) => {
    const posts = noComments();
    expect(await idsWhere(as(ann, posts).post, place(posts.for(ann).where("delete")))).toEqual(expected);
  });

  test("but not once it has been edited", async () => {
    const posts = noComments();
    const filter = posts.for(ann).where("delete");
    filter.comments.none.spam = true;
    expect(await idsWhere(as(ann, posts).post, filter)).toEqual([1, 2, 3, 4, 5]);
  });

  test("undefined that is added to one still throws", async () => {
    const where = Object.assign(postPolicy().for(ann).where("delete"), { id: undefined });
    await expect(as(ann).post.findMany({ where })).rejects.toThrow(/undefined in the filter on Post\.id/);
  });

  test("one for every row or for none keeps its meaning under NOT", async () => {
    expect(await idsWhere(as(ann).post, { NOT: postPolicy().for(ann).where("publish") })).toEqual([1, 2, 3, 5]);
    expect(await idsWhere(as(ann).post, { NOT: postPolicy().for(admin).where("view") })).toEqual([]);
  });

  test("it never stands in for the rules for viewing unless it is as strict", async () => {
    const wider = authz.policy("Post", (post) => [allow("view", "x", any(post.authorId.is(me), post.likes.gt(0)))]);
    const own = postPolicy().for(ann).where("view");
    expect(await idsWhere(as(ann).post, wider.for(ann).where("view"))).toEqual([1, 2, 3, 5]);
    expect(await idsWhere(as(ann).post, postPolicy().for(admin).where("view"))).toEqual([1, 2, 3, 5]);
    expect(await idsWhere(as(ann).post, postPolicy().for(bob).where("view"))).toEqual([1, 3, 5]);
    expect(await idsWhere(as(ann).post, { OR: [own, { id: 4 }] })).toEqual([1, 2, 3, 5]);
    expect(await idsWhere(as(ann).post, { NOT: own })).toEqual([]);
    expect(await idsWhere(as(ann).post, { AND: [own, { published: false }] })).toEqual([2]);
  });

  test("one of another model throws", async () => {
    const where = postPolicy().for(ann).where("view");
    await expect(as(ann).comment.findMany({ where })).rejects.toThrow(
      "A filter from the Post policy was used on Comment.",
    );
  });
});

describe("a policy of several conditions", () => {
  const users = () =>
    authz.policy("User", (user) => [allow("view", "x", all(user.salary.gt(100), user.salary.lt(400)))]);

  test("hides a related record that fails any of them", async () => {
    expect(await idsWhere(as(ann, users(), openPolicy("Post")).post, { author: null })).toEqual([1, 2, 5]);
  });

  test("is negated as a whole", async () => {
    expect(await idsWhere(as(admin).user, { NOT: users().for(ann).where("view") })).toEqual(["ann", "eve"]);
  });
});

test("a policy's test for null is a check too", async () => {
  const posts = openPolicy("Post", () => [deny("view", "x", anyone).on("reviewerId")]);
  const unreviewed = authz.policy("Post", (post) => [allow("update", "x", post.reviewerId.isNull())]);
  expect(await idsWhere(as(ann, posts).post, unreviewed.for(ann).where("update"))).toEqual([3, 5]);
  expect(await idsWhere(as(ann, posts).post, { reviewerId: null })).toEqual([]);
});

test("a part of an OR that always holds matches every row in view", async () => {
  expect(await idsWhere(as(ann).post, { OR: [{ AND: [] }, { id: 1 }] })).toEqual([1, 2, 3, 5]);
});

test("a filter may have no prototype, as a parsed query string has none", async () => {
  expect(await idsWhere(as(ann).post, Object.assign(Object.create(null), { id: 1 }))).toEqual([1]);
});
