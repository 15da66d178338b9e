import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { allow, attribute, createAuthz } from "@/lib/authz";
import { anyone, createGuards, signedIn } from "@/lib/authz-next";
import { db as prisma } from "@/lib/db";
import { schema } from "@/lib/db/generated/authz/schema";
import { orgId, userId } from "@/lib/demo/personas";
import { ROOT, inRoot } from "@/scripts/paths";
import { withDemo } from "../calls";

// The three folders of the kit together. No handler here has a check of its own.

const myId = attribute("you", (user) => user?.id);
const postPolicy = createAuthz()
  .withSchema(schema)
  .policy("Post", (post) => [
    allow("view", "published", post.status.is("published")),
    allow(["view", "update"], "author", post.authorId.is(myId)),
  ]);
const { route } = createGuards({
  getCaller: (headers) => headers.get("x-user") && { id: userId[headers.get("x-user")] },
  prisma,
  policies: [postPolicy],
});

const GET = route(anyone, ({ db, params }) => db.post.findUniqueOrThrow({ where: { id: params.id } }));
const PATCH = route(signedIn, z.object({ title: z.string() }), ({ db, params, input }) =>
  db.post.update({ where: { id: params.id }, data: input }),
);

withDemo();
beforeAll(async () => {
  const post = { orgId: orgId.acme, authorId: userId.member, title: "Old", body: "", search: "" };
  await prisma().post.createMany({ data: ["draft", "published"].map((id) => ({ ...post, id, status: id })) });
});

test.each([
  ["", "published", 200, 401],
  ["", "draft", 404, 401],
  ["editor", "published", 200, 403],
  ["editor", "draft", 404, 404],
  ["member", "draft", 200, 200],
])("%j gets, for the member's %s post, %i on reading and %i on renaming", async (user, id, reading, renaming) => {
  const headers = { "x-user": user, "content-type": "application/json" };
  const send = (handler, init) => handler(new Request("http://localhost/", { headers, ...init }), { params: { id } });
  expect((await send(GET)).status).toBe(reading);
  expect((await send(PATCH, { method: "PATCH", body: '{"title":"New"}' })).status).toBe(renaming);
  expect((await prisma().post.findUnique({ where: { id } })).title).toBe(renaming === 200 ? "New" : "Old");
});

const TYPED = `
import { useActionState } from "react";
import { z } from "zod";
import { allow, createAuthz, fact } from "@/lib/authz";
import { Can, anyone, createGuards, signedIn } from "@/lib/authz-next";
import type { PrismaClient } from "@/lib/db";
import { schema } from "@/lib/db/generated/authz/schema";

interface User { id: string; admin: boolean }
declare const prisma: PrismaClient;
declare function auth(): Promise<{ user?: User } | null>;
const isAdmin = fact<User | null>("you are an admin", (user) => user?.admin);
const policies = [createAuthz<User | null>().withSchema(schema).policy("Post", () => [allow("view", "all", anyone)])];
const { page, action, route } = createGuards({ getCaller: async () => (await auth())?.user, prisma, policies });

page(signedIn, ({ caller }) => caller.id);
page(isAdmin, ({ caller }) => caller.id);
// @ts-expect-error: behind anyone, the caller may be null
page(anyone, ({ caller }) => caller.id);
// @ts-expect-error: there is no guard without a rule
page(() => null);
page<{ id: string }>(anyone, async ({ db, params }) => {
  const post = await db.post.findUniqueOrThrow({ where: { id: params.id }, can: ["update"] });
  return <Can decision={post.can.update}>{post.title}</Can>;
});
// @ts-expect-error: users have no policy
route(signedIn, ({ db }) => db.user.findMany());
route(signedIn, z.object({ title: z.string() }), ({ caller, input }) => caller.id + input.title);

const rename = action(signedIn, z.object({ title: z.string() }), ({ caller, input }) => caller.id + input.title);
// @ts-expect-error: a title is text
void rename({ title: 1 });
void rename({ title: "Hi" }).then((result) => (result.ok ? result.data.length : result.status));
export function Forms() {
  const [state, submit] = useActionState(rename, null);
  return [<form action={rename} />, <form action={submit}>{state?.message}</form>];
}
`;

test("the guards' types fit an ordinary app, and catch its mistakes", () => {
  const file = inRoot("typed-guards.tsx");
  const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? TYPED : ts.sys.readFile(name));
  const program = ts.createProgram([file], { ...options, incremental: false }, host);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
