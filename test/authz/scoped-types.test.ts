import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";
import { generatedFor } from "./database";

// Each line is compiled in turn after the same policies. The sound ones must pass, and each mistake must not.

const PREAMBLE = `
import { allow, anyone, attribute, createAuthz, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { schema } from "./authz/schema";
import type { Prisma, PrismaClient } from "./client/client";

interface Caller { id: string }
const me = attribute("you", (caller: Caller) => caller.id);
const authz = createAuthz<Caller>().withSchema(schema);
const users = authz.policy("User", { omit: ["passwordHash"] }, (user) => [
  allow("view", "anyone", anyone),
  deny("view", "private", not(user.id.is(me))).on("email"),
]);
const posts = authz.policy("Post", { actions: ["view", "update", "publish"] }, (post) => [
  allow(["view", "update"], "author", post.authorId.is(me)),
]);
const comments = authz.policy("Comment", (comment) => [allow("view", "reader", comment.post.allows(posts, "view"))]);
const profiles = authz.policy("Profile", () => [allow("view", "anyone", anyone).on("public")]);

declare const prisma: PrismaClient;
declare const caller: Caller;
const scope = createScope({ prisma, policies: [users, posts, comments, profiles] });
const db = scope(caller);
const where = { id: 1 };
const newUser = { id: "", name: "", email: "" };
const user = await db.user.findFirstOrThrow();
const profile = await db.profile.findFirstOrThrow();
const post = await db.post.findFirstOrThrow({ include: { author: true, comments: { include: { post: true } }, _count: true } });
const asked = await db.post.findFirstOrThrow({ select: { id: true }, can: ["publish"] });
`;

/** What it shows, a line that compiles, and one like it that must not. */
const CASES = [
  [
    "a filter fits its own model",
    'prisma.post.findMany({ where: posts.for(caller).where("view") })',
    'prisma.comment.findMany({ where: posts.for(caller).where("view") })',
  ],
  [
    "on the scoped client too",
    'db.post.findMany({ where: posts.for(caller).where("view") })',
    'db.comment.findMany({ where: posts.for(caller).where("view") })',
  ],
  [
    "inside AND too",
    'db.post.count({ where: { AND: [posts.for(caller).where("view")] } })',
    'db.comment.count({ where: { AND: [posts.for(caller).where("view")] } })',
  ],
  ["a hidden field is optional", "user.name.length + (user.email?.length ?? 0)", "user.email.length"],
  ["in a related record too", "post.author?.name.length", "post.author?.email.length"],
  [
    "and in the reply to a write",
    '(await db.user.update({ where: { id: "" }, data: {} })).name.length',
    '(await db.user.update({ where: { id: "" }, data: {} })).email.length',
  ],
  ["an allow on a field leaves only the key certain", "profile.id.toFixed()", "profile.userId.length"],
  ["an omitted column is absent", "user.salary", "user.passwordHash"],
  ["a required relation may be null", "post.author?.id", "post.author.id"],
  ["at any depth", "post.comments.map((one) => one.post?.id)", "post.comments.map((one) => one.post.id)"],
  [
    "and when it is fluent",
    "(await db.post.findUniqueOrThrow({ where }).author())?.id",
    "(await db.post.findUniqueOrThrow({ where }).author()).id",
  ],
  ["_count has the lists", "post._count.comments.toFixed()", "post._count.likes"],
  ["select narrows the row", "asked.id", "asked.title"],
  ["can has the actions that were asked", "asked.can.publish satisfies boolean", "asked.can.update"],
  ["can takes the policy's actions", 'db.post.findMany({ can: ["update"] })', 'db.post.findMany({ can: ["fly"] })'],
  [
    "so does a write",
    'db.post.update({ where, data: {}, action: "publish" })',
    'db.post.update({ where, data: {}, action: "fly" })',
  ],
  ["and authorize", 'db.post.authorize("publish", where)', 'db.post.authorize("fly", where)'],
  ["a filter is Prisma's", 'db.post.findMany({ where: { title: "" } })', 'db.post.findMany({ where: { titel: "" } })'],
  [
    "data is Prisma's",
    'db.post.update({ where, data: { title: "" } })',
    "db.post.update({ where, data: { title: 1 } })",
  ],
  ["a model needs a policy", "db.comment", "db.team"],
  [
    "so does one in an include",
    "db.post.findMany({ include: { comments: true, tags: false } })",
    "db.post.findMany({ include: { tags: true } })",
  ],
  [
    "at any depth",
    "db.comment.findMany({ select: { post: { select: { author: true } } } })",
    "db.comment.findMany({ select: { post: { select: { tags: true } } } })",
  ],
  [
    "or in a filter",
    "db.post.findMany({ where: { OR: [{ id: 1 }, { comments: { some: {} } }] } })",
    "db.post.findMany({ where: { OR: [{ id: 1 }, { tags: { some: {} } }] } })",
  ],
  [
    "or in a nested write",
    "db.post.update({ where, data: { comments: { create: { id: 1 } } } })",
    'db.post.update({ where, data: { tags: { connect: { id: "" } } } })',
  ],
  ["or in a fluent query", "db.post.findUnique({ where }).comments()", "db.post.findUnique({ where }).tags()"],
  [
    "arguments may have Prisma's own types",
    "db.post.findMany({ where: {} as Prisma.PostWhereInput, orderBy: [] as Prisma.PostOrderByWithRelationInput[] })",
    "db.post.findMany({ where: {} as Prisma.UserWhereInput })",
  ],
  [
    "and so may data",
    "db.post.create({ data: {} as Prisma.PostCreateInput })",
    "db.post.create({ data: {} as Prisma.UserCreateInput })",
  ],
  [
    "upsert hides what a read hides",
    '(await db.user.upsert({ where: { id: "" }, create: newUser, update: {} })).name.length',
    '(await db.user.upsert({ where: { id: "" }, create: newUser, update: {} })).email.length',
  ],
  [
    "and so do the writes that return rows",
    "(await db.user.createManyAndReturn({ data: [newUser] })).map((one) => one.name)",
    "(await db.user.updateManyAndReturn({ data: {}, limit: 1 })).map((one) => one.passwordHash)",
  ],
  [
    "a list in $transaction keeps each result's type",
    "(await db.$transaction([db.post.count(), db.post.findMany()]))[1].map((one) => one.title)",
    "(await db.$transaction([db.post.count(), db.post.findMany()]))[0].map((one) => one.title)",
  ],
  [
    "and takes no other promise",
    "db.$transaction([1, 2].map((id) => db.post.delete({ where: { id } })))",
    "db.$transaction([Promise.resolve(1)])",
  ],
  [
    "totals have Prisma's types",
    '(await db.post.groupBy({ by: ["authorId"], _sum: { likes: true } })).map((one) => one.authorId + one._sum.likes)',
    '(await db.post.groupBy({ by: ["authorId"], _sum: { likes: true } })).map((one) => one.title)',
  ],
  [
    "for an aggregate too",
    "(await db.post.aggregate({ _max: { likes: true } }))._max.likes?.toFixed((await db.post.count({ where })))",
    "(await db.post.aggregate({ _max: { likes: true } }))._min.likes",
  ],
  [
    "a filter can name another column",
    "db.post.findMany({ where: { likes: { gt: db.post.fields.id } } })",
    "db.post.findMany({ where: { likes: { gt: db.post.fields.title } } })",
  ],
  [
    "a list that is followed from a record that must exist is never null",
    "(await db.post.findUniqueOrThrow({ where }).comments()).length",
    "(await db.post.findUnique({ where }).comments()).length",
  ],
  [
    "Prisma.Args knows a scoped model",
    '({ where } satisfies Prisma.Args<typeof db.post, "findMany">)',
    '({ where } satisfies Prisma.Args<typeof db.user, "findMany">)',
  ],
  [
    "a generic helper can count and delete",
    "(<W extends Prisma.PostWhereInput>(filter: W) => [db.post.count({ where: filter }), db.post.deleteMany({ where: filter })])",
    "(<W extends Prisma.UserWhereInput>(filter: W) => db.post.deleteMany({ where: filter }))",
  ],
  ["there is no $extends", "db.$using", "db.$extends"],
  [
    "a rule compares columns of one type",
    'authz.policy("Post", (row) => [allow("view", "", row.reviewerId.is(row.authorId)), allow("view", "", row.likes.lt(row.id))])',
    'authz.policy("Post", (row) => [allow("view", "", row.likes.is(row.title))])',
  ],
  [
    "a BigInt is ordered",
    'authz.policy("Run", (row) => [allow("view", "", row.id.lt(5)), allow("view", "", row.id.in([BigInt(1)]))])',
    'authz.policy("Run", (row) => [allow("view", "", row.name.lt("a"))])',
  ],
  [
    "a change takes the column's values",
    'authz.policy("Post", (row) => [deny("update", "", row.title.changes({ from: "a", exceptTo: ["b"] }))])',
    'authz.policy("Post", (row) => [deny("update", "", row.title.changes({ from: 1 }))])',
  ],
  [
    "a rule can name an implicit many-to-many relation",
    'authz.policy("Post", () => [allow("update", "", anyone).on("tags")])',
    'authz.policy("Post", () => [allow("update", "", anyone).on("comments")])',
  ],
  [
    "only a foreign key may point at a hidden record",
    'authz.policy("Post", { mayPointAtHidden: ["reviewer"] }, () => [])',
    'authz.policy("Post", { mayPointAtHidden: ["comments"] }, () => [])',
  ],
  ["there is no raw SQL", "db.$transaction((tx) => tx.post.count())", "db.$transaction((tx) => tx.$queryRaw``)"],
  ["the caller has the policies' type", 'scope({ id: "" })', "scope(null)"],
  [
    "a rule reads the schema's columns",
    'authz.policy("Tag", (tag) => [allow("view", "", tag.id.is(me))])',
    'authz.policy("Post", (row) => [allow("view", "", row.id.is(me))])',
  ],
  [
    "a rule names the schema's fields",
    'authz.policy("Tag", () => [allow("view", "", anyone).on("id")])',
    'authz.policy("Tag", () => [allow("view", "", anyone).on("di")])',
  ],
  [
    "a relation takes its own model's policy",
    'authz.policy("Post", (row) => [allow("view", "", row.author.allows(users, "view"))])',
    'authz.policy("Post", (row) => [allow("view", "", row.author.allows(posts, "view"))])',
  ],
  [
    "and that policy's actions",
    'authz.policy("Comment", (row) => [allow("view", "", row.post.allows(posts, "publish"))])',
    'authz.policy("Comment", (row) => [allow("view", "", row.post.allows(posts, "delete"))])',
  ],
];

const lines = [...PREAMBLE.split("\n"), ...CASES.flatMap(([, sound, slip]) => [`${sound};`, `${slip};`])];
const errors = compile(path.join(await generatedFor("scoped/schema.prisma"), "use.ts").replaceAll("\\", "/"));

function compile(file) {
  const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join("\n") : ts.sys.readFile(name));
  const program = ts.createProgram([file], { ...options, types: [] }, host);
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => ({
    line: lines[source.getLineAndCharacterOfPosition(error.start).line],
    message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
  }));
}

test("everything but the mistakes compiles", () => {
  expect(errors.filter(({ line }) => !CASES.some(([, , slip]) => line === `${slip};`))).toEqual([]);
});

test.each(CASES)("%s", (_, _sound, slip) => {
  expect(errors.map(({ line }) => line)).toContain(`${slip};`);
});
