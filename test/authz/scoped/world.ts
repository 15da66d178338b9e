import { afterAll, expect } from "vitest";
import { Problem, all, allow, any, anyone, attribute, createAuthz, deny, fact, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";

// The rows, callers and policies that the examples share.

const open = async () => (await import("../database")).openDatabase("scoped/schema.prisma");

// Mutation testing loads this file thousands of times in one thread, and one database in memory serves them all.
const isInMemory = !process.env.KEYWARD_TEST_POSTGRES;
export const { prisma, Prisma, schema, close } = await (isInMemory ? (globalThis.scopedDatabase ??= open()) : open());
afterAll(() => isInMemory || close());

/** Parents first. */
const ROWS = {
  user: [
    { id: "ann", name: "Ann", email: "ann@example.com", salary: 100 },
    { id: "bob", name: "Bob", email: "bob@example.com", salary: 200 },
    { id: "eve", name: "Eve", email: "eve@example.com", salary: 400 },
  ],
  profile: [
    { id: 1, userId: "ann", public: true },
    { id: 2, userId: "bob", public: false },
  ],
  post: [
    { id: 1, title: "Ann's post", slug: "one", authorId: "ann", published: true, likes: 1, reviewerId: "bob" },
    { id: 2, title: "Ann's draft", slug: "two", authorId: "ann", likes: 2, reviewerId: "eve" },
    { id: 3, title: "Bob's post", slug: "three", authorId: "bob", published: true, likes: 4 },
    { id: 4, title: "Bob's draft", slug: "four", authorId: "bob", likes: 8, reviewerId: "ann" },
    { id: 5, title: "Eve's post", slug: "five", authorId: "eve", published: true, likes: 16, locked: true },
  ],
  comment: [
    { id: 1, postId: 1 },
    { id: 2, postId: 1, spam: true },
    { id: 3, postId: 3, spam: true },
    { id: 4, postId: 4 },
  ],
  tag: [],
  team: [{ id: 1 }, { id: 2 }],
  seat: [
    { id: 1, teamId: 1, userId: "ann", role: "admin" },
    { id: 2, teamId: 1, userId: "bob" },
    { id: 3, teamId: 2, userId: "eve", role: "admin" },
  ],
  org: [{ id: "acme" }, { id: "zeta" }],
  project: [
    { orgId: "acme", code: "a" },
    { orgId: "acme", code: "b", open: false },
    { orgId: "zeta", code: "a" },
    { orgId: "zeta", code: "z" },
  ],
  task: [
    { id: 1, orgId: "acme", projectCode: "a" },
    { id: 2, orgId: "acme", projectCode: "b" },
    { id: 3, orgId: "zeta", projectCode: "a" },
  ],
  run: [],
  job: [],
  shelf: [],
  book: [],
};

export async function reset() {
  for (const table of Object.keys(ROWS).reverse()) await prisma[table].deleteMany();
  for (const [table, data] of Object.entries(ROWS)) await prisma[table].createMany({ data });
}
await reset();

export const ann = { id: "ann", orgId: "acme" };
export const bob = { id: "bob", orgId: "acme" };
export const eve = { id: "eve", orgId: "zeta" };
export const admin = { id: "admin", admin: true };

export const me = attribute("you", (caller) => caller?.id);
const isAdmin = fact("you are an admin", (caller) => caller?.admin === true);
export const authz = createAuthz().withSchema(schema);
export const tenantAuthz = createAuthz({
  tenant: { column: "orgId", is: attribute("yours", (caller) => caller?.orgId) },
}).withSchema(schema);

export const EVERYTHING = ["view", "create", "update", "delete"];

/** A policy that lets anyone do anything, but for the rules given. */
export const openPolicy = (model, rules = () => [], options = {}) =>
  authz.policy(model, options, (row) => [allow(EVERYTHING, "anyone", anyone), ...rules(row)]);

/** Eve is hidden from the others. A salary and an email address are for their owner and the admin. */
export const userPolicy = () =>
  authz.policy("User", { omit: ["passwordHash"] }, (user) => [
    allow("view", "listed", user.id.in(["ann", "bob"])),
    allow(["view", "update"], "self", user.id.is(me)),
    allow(EVERYTHING, "admin", isAdmin),
    deny("view", "private", not(any(user.id.is(me), isAdmin))).on("salary", "email"),
    deny("update", "pay", not(isAdmin)).on("salary"),
  ]);

export const postPolicy = () =>
  authz.policy("Post", { actions: [...EVERYTHING, "publish"] }, (post) => [
    allow("view", "published", post.published.is(true)),
    allow(EVERYTHING, "author", post.authorId.is(me)),
    allow([...EVERYTHING, "publish"], "admin", isAdmin),
    deny(["update", "delete"], "locked", post.locked.is(true)).because("It is locked.").asConflict().beforeOnly(),
    deny("publish", "already published", post.published.is(true)).asConflict().beforeOnly(),
  ]);

/** Spam is hidden from all but the admin. */
const commentPolicy = (posts) =>
  authz.policy("Comment", (comment) => [
    allow(["view", "create", "update"], "reader of the post", comment.post.allows(posts, "view")),
    deny("view", "spam", all(comment.spam.is(true), not(isAdmin))),
  ]);

const profilePolicy = () =>
  authz.policy("Profile", (profile) => [allow("view", "public", any(profile.public.is(true), profile.userId.is(me)))]);

/** The blog's scoped client for a caller. Each policy given takes the place of the usual one for its model. */
export function as(caller, ...others) {
  const posts = postPolicy();
  const usual = [userPolicy(), profilePolicy(), posts, commentPolicy(posts), openPolicy("Tag")];
  const kept = usual.filter(({ model }) => !others.some((other) => other.model === model));
  return createScope({ prisma, policies: [...kept, ...others] })(caller);
}

export const byId = { id: "asc" };
export const ids = (rows) => rows.map(({ id }) => id);

/** The ids of the rows that a filter finds. */
export const idsWhere = async (table, where = {}) => ids(await table.findMany({ where, orderBy: byId }));

const everyRow = () =>
  Promise.all(
    Object.keys(ROWS).map((table) =>
      prisma[table].findMany({ orderBy: table === "project" ? [{ orgId: "asc" }, { code: "asc" }] : byId }),
    ),
  );

/** What a query throws, once it is shown to have changed nothing. A function, so that the rows are read first. */
export async function failure(query) {
  const before = await everyRow();
  const error = await query().then(
    () => expect.unreachable("The query was not refused."),
    (thrown) => thrown,
  );
  expect(await everyRow()).toEqual(before);
  return error;
}

/** The status, message and details with which a query is refused. */
export async function refusal(query) {
  const error = await failure(query);
  expect(error).toBeInstanceOf(Problem);
  return { status: error.status, message: error.message, ...error.details };
}
