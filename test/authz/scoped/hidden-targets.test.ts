import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { ann, as, authz, bob, me, openPolicy, prisma, refusal, reset, tenantAuthz } from "./world";

// `mayPointAtHidden`. Eve is hidden from Ann.

beforeEach(reset);

const options = { mayPointAtHidden: ["reviewer"] };
const db = () =>
  as(
    ann,
    openPolicy("Post", () => [], options),
  );
const update = (data) => db().post.update({ where: { id: 1 }, data, include: { reviewer: true } });
const draft = { id: 9, title: "", authorId: "ann" };

test.each([[{ reviewerId: "eve" }], [{ reviewer: { connect: { id: "eve" } } }]])(
  "%j points at her, and she stays hidden",
  async (data) => {
    expect(await update(data)).toMatchObject({ reviewerId: "eve", reviewer: null });
    expect(await db().post.create({ data: { ...draft, ...data } })).toMatchObject({ reviewerId: "eve" });
  },
);

test("so do createMany and updateMany", async () => {
  await db().post.createMany({ data: [8, 9].map((id) => ({ ...draft, id, reviewerId: "eve" })) });
  expect(await db().post.updateMany({ data: { reviewerId: "eve" } })).toEqual({ count: 7 });
});

test.each([
  ["a record that doesn't exist", { reviewerId: "nobody" }],
  ["the same in a connect", { reviewer: { connect: { id: "nobody" } } }],
  ["another unique column", { reviewer: { connect: { email: "eve@example.com" } } }],
  ["a further condition", { reviewer: { connect: { id: "eve", name: "Eve" } } }],
  ["another relation", { authorId: "eve" }],
  ["another relation in a connect", { author: { connect: { id: "eve" } } }],
])("%s is a 400", async (_, data) => {
  expect(await refusal(() => update(data))).toMatchObject({ status: 400 });
  expect(await refusal(() => db().post.create({ data: { ...draft, ...data } }))).toMatchObject({ status: 400 });
});

test("it doesn't let the record be changed", async () => {
  expect(await refusal(() => update({ reviewer: { connect: { id: "eve" }, update: { name: "x" } } }))).toMatchObject({
    status: 404,
  });
});

test("someone whom the rules refuse can't tell whether the record exists", async () => {
  const posts = authz.policy("Post", options, (post) => [
    allow(["view", "create", "update"], "author", post.authorId.is(me)),
  ]);
  for (const data of [(id) => ({ reviewerId: id }), (id) => ({ reviewer: { connect: { id } } })]) {
    const create = (id) => refusal(() => as(bob, posts).post.create({ data: { ...draft, ...data(id) } }));
    expect(await create("eve")).toEqual(await create("nobody"));
    expect(await create("eve")).toMatchObject({ status: 403 });
  }
});

describe("with tenants", () => {
  // Here a task belongs to no tenant, so only the project's policy keeps them apart.
  const tasks = (rules = () => []) => openPolicy("Task", rules, { mayPointAtHidden: ["project"] });
  const projects = tenantAuthz.policy("Project", () => []);
  const create = (orgId, code, policy = tasks()) =>
    as(ann, policy, projects).task.create({ data: { id: 9, orgId, projectCode: code } });

  test("a hidden record of the caller's own tenant will do", async () => {
    expect(await create("acme", "b")).toMatchObject({ projectCode: "b" });
  });

  test("a caller who has no tenant can point at none", async () => {
    const data = { id: 9, orgId: "acme", projectCode: "b" };
    expect(await refusal(() => as({ id: "ann" }, tasks(), projects).task.create({ data }))).toMatchObject({
      status: 400,
    });
  });

  test("one of another tenant is like a missing one, whatever a rule would say of it", async () => {
    const isOpen = (task) => task.project.matches((project) => project.open.is(true));
    for (const policy of [
      tasks(),
      tasks((task) => [deny("create", "x", isOpen(task))]),
      tasks((task) => [deny("create", "x", not(isOpen(task)))]),
    ]) {
      expect(await refusal(() => create("zeta", "z", policy))).toEqual(
        await refusal(() => create("zeta", "none", policy)),
      );
    }
    const many = [
      { id: 8, orgId: "acme", projectCode: "a" },
      { id: 9, orgId: "zeta", projectCode: "z" },
    ];
    expect(await refusal(() => as(ann, tasks(), projects).task.createMany({ data: many }))).toMatchObject({
      status: 400,
    });
    const connect = { orgId_code: { orgId: "zeta", code: "z" } };
    expect(
      await refusal(() => as(ann, tasks(), projects).task.update({ where: { id: 1 }, data: { project: { connect } } })),
    ).toMatchObject({ status: 400 });
    expect(await prisma.task.count()).toBe(3);
  });
});

test.each(["comments", "title"])("the option takes only a relation that holds a foreign key, not %s", (name) => {
  expect(() => authz.policy("Post", { mayPointAtHidden: [name] }, () => [allow("view", "", anyone)])).toThrow(
    `Post holds no foreign key for a relation "${name}".`,
  );
});
