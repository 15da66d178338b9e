import { beforeEach, describe, expect, test } from "vitest";
import { all, allow, anyone, deny, not } from "@/lib/authz";
import {
  EVERYTHING,
  admin,
  ann,
  as,
  authz,
  bob,
  eve,
  failure,
  idsWhere,
  me,
  openPolicy,
  prisma,
  refusal,
  reset,
  tenantAuthz,
} from "./world";

beforeEach(reset);

const change = (table, id, data, more = {}) => table.update({ where: { id }, data, ...more });

// No rule reads a title. The rules for viewing read `published`, so that write is checked again afterwards.
describe.each([{ title: "New" }, { title: "New", published: true }])("an update of %j", (data) => {
  test("is made for the author, on that row alone", async () => {
    expect(await change(as(ann).post, 2, data)).toMatchObject({ id: 2, ...data });
    expect(await idsWhere(prisma.post, { title: "New" })).toEqual([2]);
  });

  test("is one 404 for a hidden row and a missing one", async () => {
    const hidden = await refusal(() => change(as(bob).post, 2, data));
    expect(hidden).toMatchObject({ status: 404 });
    expect(await refusal(() => change(as(bob).post, 99, data))).toEqual(hidden);
  });

  test("is a 404 if the rest of the filter does not match", async () => {
    expect(await refusal(() => as(ann).post.update({ where: { id: 1, likes: 9 }, data }))).toMatchObject({
      status: 404,
    });
  });

  test("takes a condition on a second unique column", async () => {
    const withSlug = (slug) => as(ann).post.update({ where: { id: 2, slug: { startsWith: slug } }, data });
    expect(await refusal(() => withSlug("x"))).toMatchObject({ status: 404 });
    expect(await withSlug("t")).toMatchObject({ id: 2, ...data });
  });

  test("is a 404 for someone who may update but not view", async () => {
    const posts = authz.policy("Post", (post) => [allow("update", "x", anyone), allow("view", "y", post.id.is(1))]);
    expect(await refusal(() => change(as(ann, posts).post, 2, data))).toMatchObject({ status: 404 });
  });

  test.each([bob, null])("is a 403 with the reason for the reader %j", async (caller) => {
    expect(await refusal(() => change(as(caller).post, 1, data))).toMatchObject({
      status: 403,
      rule: "post.update",
      message: "You can't update this post because you aren't its author and you aren't an admin.",
    });
  });

  test("is a 409 when only the row's state is in the way", async () => {
    expect(await refusal(() => change(as(eve).post, 5, data))).toMatchObject({ status: 409, message: "It is locked." });
    expect(await refusal(() => change(as(ann).post, 5, data))).toMatchObject({ status: 403 });
  });

  test("gives back only related rows in view", async () => {
    const select = { comments: { select: { id: true } } };
    expect(await change(as(ann).post, 1, data, { select })).toEqual({ comments: [{ id: 1 }] });
  });

  test("passes on an error of the database", async () => {
    expect(await failure(() => change(as(ann).post, 1, { ...data, slug: "two" }))).toMatchObject({ code: "P2002" });
  });
});

describe("field rules hold", () => {
  test("a denied field refuses the whole write, even to the same value", async () => {
    expect(await refusal(() => change(as(ann).user, "ann", { name: "A", salary: 100 }))).toMatchObject({
      status: 403,
      rule: "pay",
      fields: ["salary"],
      message: "Refused because you aren't an admin. You may not change salary.",
    });
    expect(await change(as(ann).user, "ann", { name: "A", salary: undefined })).toStrictEqual({
      id: "ann",
      name: "A",
      email: "ann@example.com",
      salary: 100,
    });
    expect(await change(as(admin).user, "ann", { salary: { increment: 1 } })).toMatchObject({ salary: 101 });
  });

  test("an allow on a field opens that field and the bookkeeping columns", async () => {
    const posts = authz.policy("Post", { bookkeeping: ["likes"] }, () => [
      allow("view", "x", anyone),
      allow("update", "y", anyone).on("title"),
    ]);
    const db = as(ann, posts);
    expect(await change(db.post, 3, { title: "New", likes: 5 })).toMatchObject({ title: "New", likes: 5 });
    expect(await refusal(() => change(db.post, 3, { slug: "x", title: "y", locked: true }))).toMatchObject({
      fields: ["slug", "locked"],
      message: "No rule lets you update the slug field of this post. You may not change slug, locked.",
    });
  });

  test("a hidden field does not name the row", async () => {
    const users = openPolicy("User", () => [deny("view", "x", anyone).on("email")]);
    const query = () => as(ann, users).user.update({ where: { email: "bob@example.com" }, data: { name: "B" } });
    expect(await refusal(query)).toMatchObject({ status: 404 });
  });
});

describe("an update must be allowed afterwards too", () => {
  test("an author cannot give a post away, nor a reader take one", async () => {
    expect(await refusal(() => change(as(ann).post, 1, { authorId: "bob" }))).toMatchObject({ status: 403 });
    expect(await refusal(() => change(as(bob).post, 1, { authorId: "bob" }))).toMatchObject({ status: 403 });
    expect(await change(as(admin).post, 1, { authorId: "bob" })).toMatchObject({ authorId: "bob" });
  });

  test("arithmetic is checked by its result", async () => {
    const db = as(
      ann,
      openPolicy("Post", (post) => [deny("update", "too many", post.likes.gt(5))]),
    );
    expect(await refusal(() => change(db.post, 3, { title: "x", likes: { increment: 2 } }))).toMatchObject({
      rule: "too many",
    });
    expect(await change(db.post, 3, { likes: { increment: 1 } })).toMatchObject({ likes: 5 });
  });

  test("so is a column that Prisma sets on every update", async () => {
    await prisma.run.create({ data: { id: 1, updatedAt: new Date(0) } });
    const runs = openPolicy("Run", (run) => [deny("update", "recent", run.updatedAt.gt(new Date(1)))]);
    expect(await refusal(() => change(as(ann, runs).run, 1, { name: "x" }))).toMatchObject({ rule: "recent" });
  });

  test("an empty change is still checked, and changes nothing", async () => {
    await prisma.run.create({ data: { id: 1 } });
    const runs = openPolicy("Run", (run) => [deny("update", "old", run.updatedAt.lt(new Date(1)))]);
    expect(await change(as(ann, runs).run, 1, {})).toMatchObject({ id: 1n });
    expect(await change(as(ann).post, 1, {})).toMatchObject({ id: 1 });
    expect(await refusal(() => change(as(bob).post, 1, {}))).toMatchObject({ status: 403 });
  });

  test("a beforeOnly deny is not asked again", async () => {
    expect(await change(as(ann).post, 1, { locked: true })).toMatchObject({ locked: true });
    expect(await refusal(() => change(as(ann).post, 1, { locked: false }))).toMatchObject({ status: 409 });
  });

  test("a row cannot leave its tenant", async () => {
    const policies = ["Task", "Project"].map((model) =>
      tenantAuthz.policy(model, () => [allow(EVERYTHING, "x", anyone)]),
    );
    const query = () => change(as(ann, ...policies).task, 1, { orgId: "zeta", projectCode: null });
    expect(await refusal(query)).toMatchObject({ status: 403, rule: "another tenant" });
  });

  test("a row that leaves the caller's view comes back without its guarded fields", async () => {
    const posts = authz.policy("Post", (post) => [
      allow("update", "x", anyone),
      allow("view", "y", post.published.is(true)),
      deny("view", "z", not(post.published.is(true))).on("likes"),
    ]);
    const select = { id: true, likes: true };
    expect(await change(as(ann, posts).post, 1, { published: false }, { select })).toStrictEqual({ id: 1 });
  });

  const byAdmins = (caller) =>
    as(
      caller,
      openPolicy("Team"),
      authz.policy("Seat", (seat) => [
        allow("view", "anyone", anyone),
        allow(
          "update",
          "admin",
          seat.team.matches((team) => team.seats.some((one) => all(one.userId.is(me), one.role.is("admin")))),
        ),
      ]),
    );

  test.each([{}, { teamId: 1 }, { teamId: 1.5 }])(
    "a rule that leads back to the row sees the change, with %j",
    async (same) => {
      expect(await refusal(() => change(byAdmins(ann).seat, 1, { role: "member", ...same }))).toMatchObject({
        status: 403,
      });
      expect(await change(byAdmins(ann).seat, 2, { role: "admin", ...same })).toMatchObject({ role: "admin" });
    },
  );

  test("a row cannot grant itself by moving", async () => {
    expect(await refusal(() => change(byAdmins(ann).seat, 1, { teamId: 2 }))).toMatchObject({ status: 403 });
    await prisma.seat.create({ data: { id: 9, teamId: 2, userId: "ann", role: "admin" } });
    expect(await change(byAdmins(ann).seat, 2, { teamId: { set: 2 } })).toMatchObject({ teamId: 2 });
  });
});

describe("a foreign key must point at a row that the caller may view", () => {
  test.each(["eve", { set: "eve" }, "nobody"])("%j is a 400", async (reviewerId) => {
    expect(await refusal(() => change(as(ann).post, 1, { reviewerId }))).toMatchObject({
      status: 400,
      message: "reviewerId: There is no such user.",
    });
  });

  test.each(["ann", null])("%j is accepted", async (reviewerId) => {
    expect(await change(as(ann).post, 1, { reviewerId })).toMatchObject({ reviewerId });
  });

  test("unless it is unchanged", async () => {
    expect(await change(as(ann).post, 2, { reviewerId: "eve" })).toMatchObject({ reviewerId: "eve" });
  });

  test("but a guess at a hidden one is not confirmed", async () => {
    const posts = openPolicy("Post", (post) => [deny("view", "x", not(post.authorId.is(me))).on("reviewerId")]);
    expect(await refusal(() => change(as(bob, posts).post, 2, { reviewerId: "eve" }))).toMatchObject({ status: 400 });
    expect(await change(as(ann, posts).post, 2, { reviewerId: "eve" })).toMatchObject({ reviewerId: "eve" });
  });

  test("when part of a compound one changes", async () => {
    const projects = authz.policy("Project", (project) => [allow("view", "open", project.open.is(true))]);
    const db = as(ann, projects, openPolicy("Task"));
    expect(await refusal(() => change(db.task, 1, { projectCode: "b" }))).toMatchObject({ status: 400 });
    expect(await change(db.task, 2, { projectCode: "a" })).toMatchObject({ projectCode: "a" });
  });
});

test("a named action's rules apply in place of those for update", async () => {
  const publish = (caller) => change(as(caller).post, 2, { published: true }, { action: "publish" });
  expect(await refusal(() => publish(ann))).toMatchObject({ status: 403, rule: "post.publish" });
  expect(await publish(admin)).toMatchObject({ published: true });
  expect(await refusal(() => publish(admin))).toMatchObject({ status: 409, rule: "already published" });
});

test('a foreign key that goes from null to "null" has changed', async () => {
  await prisma.user.create({ data: { id: "null", name: "Hidden", email: "null@example.com" } });
  expect(await refusal(() => change(as(bob).post, 3, { reviewerId: "null" }))).toMatchObject({ status: 400 });
});
