import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";

const TYPED = `
import type { Metadata, MetadataRoute, Viewport } from "next";
import { type ReactNode, useActionState } from "react";
import { z } from "zod";
import { Can, all, allow, anyone, canSome, createAuthz, createGuards, fact, signedIn } from "@/lib/authz-next";
import type { PrismaClient } from "@/lib/db/prisma";
import { schema } from "@/lib/db/generated/authz/schema";

interface User { id: string; admin: boolean }
declare const prisma: PrismaClient;
declare function auth(): Promise<{ user?: User } | null>;
const isAdmin = fact<User | null>("you are an admin", (user) => user?.admin);
const postPolicy = createAuthz<User | null>().withSchema(schema).policy("Post", () => [allow("view", "all", signedIn)]);
const policies = [postPolicy];
canSome(createAuthz<User | null>().withSchema(schema).policy("Post", () => [allow("update", "all", signedIn).on("title")]), "update");
const { page, action, route, metadata, endpoint, getContext, asSystem, asVisitor, forVisitors, proxy } = createGuards({
  getCaller: async (headers, { kind, params }) => (kind === "route" || params.org ? null : (await auth())?.user),
  prisma,
  policies,
});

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

page(canSome(postPolicy, "create"), ({ caller }) => caller.id);
page(all(isAdmin, canSome(postPolicy, "delete")), ({ caller }) => caller.id);
// @ts-expect-error: posts have no such action
canSome(postPolicy, "publish");

const title = z.object({ title: z.string() });
route<{ id: string }>(signedIn, title, ({ caller, params, input }) => [caller.id, params.id.length, input.title]);
route<{ id: string }, z.infer<typeof title>>(signedIn, title, ({ params, input }) => params.id + input.title.length);
route<z.infer<typeof title>, { id: string }>(signedIn, title, ({ params, input }) => params.id + input.title.length);
// @ts-expect-error: any site could then act for a user
createGuards({ getCaller: () => null, prisma, policies, cors: { origins: "*", cookies: true } });

type Next<Result> = (props: { params: Promise<{ id: string }> }) => Promise<Result>;
metadata<{ id: string }>(signedIn, ({ caller, params }) => ({ title: caller.id + params.id })) satisfies Next<Metadata>;
metadata<object, Viewport>(anyone, () => ({ themeColor: "red", width: 1 })) satisfies Next<Viewport>;
// @ts-expect-error: a title is text
metadata(anyone, () => ({ title: 1 }));

forVisitors<{ id: string }>(async ({ params }) => <p>{params.id}</p>) satisfies Next<ReactNode>;
forVisitors<{ id: string }>(async ({ params }) => ({ title: params.id })) satisfies Next<Metadata>;
forVisitors<{ id: string }>(async ({ params }) => new Response(params.id)) satisfies Next<Response>;
forVisitors(({ db }) => db.post.findMany({ select: { id: true } })) satisfies () => Promise<{ id: string }[]>;
forVisitors(async () => [{ url: "/" }]) satisfies () => Promise<MetadataRoute.Sitemap>;

export async function Nested({ params }: { params: Promise<{ org: string }> }) {
  // @ts-expect-error: with no rule, the caller may be null
  (await getContext()).caller.id;
  // @ts-expect-error: and with anyone
  (await getContext(anyone, params)).caller.id;
  (await getContext(signedIn, params)).caller.id;
  (await asVisitor().post.findFirstOrThrow()).title.length;
  // Users have no policy, and the system needs none.
  const { author } = await asSystem("a test").post.findFirstOrThrow({ include: { author: true } });
  const [count] = await asSystem("a test").$transaction([asSystem("a test").user.count()]);
  // @ts-expect-error: it needs a reason
  asSystem();
  // @ts-expect-error: raw SQL would not keep a hierarchy's paths
  asSystem("a test").$executeRaw;
  return [Object.keys(author ?? {}), count + 1];
}

const readPost = endpoint(signedIn, z.object({ id: z.string() }), ({ db, input }) =>
  db.post.findUniqueOrThrow({ where: input }),
);
page(readPost, ({ caller, data }) => caller.id + data.title);
metadata(readPost, ({ data }) => ({ title: data.title }));
route(readPost);
void action(readPost)({ id: "1" }).then(({ data }) => data?.title.length);
proxy({ pages: { "/posts/[id]": readPost, "/admin": isAdmin } });

type State = { ok: true } | { ok: false; error: string } | null;
const save = action(
  signedIn,
  { args: [z.string(), z.custom<State>(), z.instanceof(FormData)], refused: ({ message }) => ({ ok: false, error: message }) },
  async ({ caller }, id, _previous, form): Promise<State> => (form.has(id + caller.id) ? { ok: true } : null),
);
const remove = action(
  signedIn,
  { args: [z.string(), z.boolean().optional()], async refused({ message }) { throw new Error(message); } },
  async ({ db }, id) => void (await db.post.delete({ where: { id } })),
);
// @ts-expect-error: a refusal must become the action's own result
action(signedIn, { args: [], refused: () => 1 }, async () => "text");
// @ts-expect-error: an argument needs a schema
action(signedIn, { args: [], refused: () => 1 }, async (_context: unknown, id: string) => id.length);
export function BoundForms() {
  const [state, submit] = useActionState(save.bind(null, "1"), null);
  void remove("1");
  void remove("1", true);
  // @ts-expect-error: an id is text
  void remove(1);
  return [<form action={submit}>{state?.ok === false && state.error}</form>, <form action={remove.bind(null, "1", true)} />];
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
  expect(faults.map((fault) => ts.formatDiagnostic(fault, host))).toEqual([]);
});
