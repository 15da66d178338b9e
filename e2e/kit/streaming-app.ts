// Files to lay over the blog. They turn on Cache Components, and use each way of rendering that Next.js has.

const GUARDS = `import { appendFileSync } from "node:fs";
import { auth } from "./auth";
import { createGuards, missing } from "./authz-next";
import { policies } from "./policies";
import { prisma } from "./prisma";

function note(headers: Headers, event: string) {
  const id = headers.get("x-trace");
  if (id) appendFileSync("trace.log", id + " " + event + "\\n");
}

export const { page, action, route, proxy, metadata, endpoint, getContext, asSystem, asVisitor, forVisitors } = createGuards({
  async getCaller(headers, { kind }) {
    note(headers, "read " + kind);
    const id = (await auth())?.user?.id;
    return id ? prisma.user.findUnique({ where: { id }, select: { id: true, role: true } }) : null;
  },
  onRefusal: (problem, _caller, { headers }) => note(headers, "refused " + problem.status),
  prisma,
  policies,
});

/** Each user has one tenant, whose name is theirs with an accent after it. */
export const { page: tenantPage, metadata: tenantMetadata, action: tenantAction, getContext: getTenantContext } = createGuards({
  async getCaller(headers, { params }) {
    note(headers, "read " + params.org);
    const id = (await auth())?.user?.id;
    if (id && params.org !== id + "-é") throw missing();
    return id ? { id, role: "member" as const, org: params.org } : null;
  },
  prisma,
  policies,
});
`;

const READ_POST = `import { z } from "zod";
import { anyone } from "./authz-next";
import { endpoint } from "./guards";

export const readPost = endpoint(anyone, z.object({ id: z.string() }), ({ db, input }) =>
  db.post.findUniqueOrThrow({ where: input }),
);
`;

const page = (body) => `import { unstable_cache } from "next/cache";
import { after } from "next/server";
import { Suspense, cache } from "react";
import { anyone, signedIn } from "@/lib/authz-next";
import { asVisitor, forVisitors, getContext, getTenantContext, metadata, page, tenantMetadata, tenantPage } from "@/lib/guards";
import { isAdmin } from "@/lib/policies";
import { readPost } from "@/lib/read-post";
${body}`;

export const STREAMING_APP = {
  "next.config.ts": `import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";

export default withGuardCheck(
  { agentRules: false, cacheComponents: true, partialPrefetching: true },
  {
    strict: true,
    unguarded: ["app/api/auth/**"],
    names: { page: ["page", "tenantPage"], metadata: ["metadata", "tenantMetadata"], action: ["action", "tenantAction"] },
  },
);`,
  "lib/guards.ts": GUARDS,
  "lib/read-post.ts": READ_POST,
  "proxy.ts": `import { proxy } from "@/lib/guards";
import { isAdmin } from "@/lib/policies";
import { readPost } from "@/lib/read-post";

export default proxy({ requireSignIn: ["/drafts"], pages: { "/exact/admin": isAdmin, "/exact/[id]": readPost } });`,

  "app/exact/admin/page.tsx": page(`export default page(isAdmin, () => <h1>For admins</h1>);`),
  "app/exact/[id]/page.tsx":
    page(`export const generateMetadata = metadata(readPost, ({ data }) => ({ title: data.title }));
export default page(readPost, ({ data }) => <h1>{data.title}</h1>);`),

  "app/nested/[id]/page.tsx":
    page(`export const generateMetadata = metadata<{ id: string }>(anyone, async ({ db, params }) => ({
  title: (await db.post.findUniqueOrThrow({ where: params })).title,
}));

async function Title({ id }: { id: string }) {
  const { db } = await getContext();
  return <h1>{(await db.post.findUniqueOrThrow({ where: { id } })).title}</h1>;
}

async function Drafts() {
  "use cache: private";
  const { db } = await getContext();
  return <p>{await db.post.count({ where: { published: false } })} drafts</p>;
}

async function Body({ post }: { post: Promise<{ body: string }> }) {
  return <p>{(await post).body}</p>;
}

async function Needs({ rule }: { rule: unknown }) {
  await getContext(rule === "admin" ? isAdmin : signedIn);
  return <h1>Let in</h1>;
}

export default page<{ id: string }>(anyone, ({ db, params: { id }, searchParams: { show } }) => (
  <Suspense fallback="Wait">
    {show === undefined && <Title id={id} />}
    {show === "drafts" && <Drafts />}
    {show === "body" && <Body post={db.post.findUniqueOrThrow({ where: { id } })} />}
    {(show === "admin" || show === "member") && <Needs rule={show} />}
  </Suspense>
));`),

  "app/shared/[id]/page.tsx":
    page(`const postOf = cache(async (id: string) => (await getContext()).db.post.findUniqueOrThrow({ where: { id } }));

export const generateMetadata = metadata<{ id: string }>(anyone, async ({ params }) => ({ title: (await postOf(params.id)).title }));

async function Title({ id }: { id: string }) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return <h1>{(await postOf(id)).title}</h1>;
}

export default page<{ id: string }>(anyone, ({ params }) => {
  after(async () => console.log("Afterwards for " + (await getContext()).caller?.id));
  return <Title id={params.id} />;
});`),

  "app/cached/page.tsx": page(`async function throughContext() {
  "use cache";
  return (await getContext()).db.post.findMany();
}

export default page(signedIn, async ({ db, searchParams: { way } }) => {
  async function throughClosure() {
    "use cache";
    return db.post.findMany();
  }
  const posts =
    way === "context" ? await throughContext()
    : way === "closure" ? await throughClosure()
    : way === "returned" ? await unstable_cache(() => db.post.findMany())()
    : way === "awaited" ? await unstable_cache(async () => await db.$transaction((tx) => tx.post.findMany()))()
    : await unstable_cache(() => asVisitor().post.findMany())();
  return <h1>{posts.map(({ title }) => title).sort().join(", ")}</h1>;
});`),

  "app/public/[id]/page.tsx":
    page(`export const generateStaticParams = forVisitors(({ db }) => db.post.findMany({ select: { id: true } }));

async function titleOf(id: string) {
  "use cache";
  return (await asVisitor().post.findUniqueOrThrow({ where: { id } })).title;
}

export default forVisitors<{ id: string }>(async ({ params }) => <h1>{await titleOf(params.id)}</h1>);`),
  "app/public/[id]/opengraph-image.tsx": `import { ImageResponse } from "next/og";
import { forVisitors } from "@/lib/guards";

export const size = { width: 200, height: 100 };

export default forVisitors<{ id: string }>(async ({ db, params }) => {
  const post = await db.post.findUniqueOrThrow({ where: { id: params.id } });
  return new ImageResponse(<div>{post.title}</div>, size);
});`,
  "app/sitemap.ts": `import { forVisitors } from "@/lib/guards";

export default forVisitors(async ({ db }) => (await db.post.findMany()).map(({ id }) => ({ url: "/posts/" + id })));`,
  "app/robots.ts": `export default function robots() { return { rules: { userAgent: "*", allow: "/" } }; }`,

  "app/o/[org]/layout.tsx": `import { type ReactNode, Suspense } from "react";
import { anyone } from "@/lib/authz-next";
import { getTenantContext } from "@/lib/guards";

async function Tenant({ params }: { params: Promise<{ org: string }> }) {
  return <h2>Layout of {(await getTenantContext(anyone, params)).caller?.org}</h2>;
}

async function Forgetful() {
  return <h2>{await getTenantContext().then(() => "It has a caller", (error: Error) => error.message)}</h2>;
}

export default function Layout({ children, params }: { children: ReactNode; params: Promise<{ org: string }> }) {
  return <><Suspense><Tenant params={params} /><Forgetful /></Suspense>{children}</>;
}`,
  "app/o/[org]/[section]/actions.ts": `"use server";
import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { tenantAction } from "@/lib/guards";

export const greet = tenantAction(
  signedIn,
  { args: [z.string(), z.string()], params: (org) => ({ org }), refused: ({ status }) => "Refused with " + status },
  async ({ caller }, _org, _previous) => "Hello, " + caller.org,
);`,
  "app/o/[org]/[section]/greeting.tsx": `"use client";
import { useActionState } from "react";
import { greet } from "./actions";

export function Greeting({ org }: { org: string }) {
  const [text, send] = useActionState(greet.bind(null, org), "");
  return <form action={send}><button>Greet {org}</button><output>{text}</output></form>;
}`,
  "app/o/[org]/[section]/page.tsx": page(`import { Greeting } from "./greeting";

export const generateMetadata = tenantMetadata(signedIn, ({ caller }) => ({ title: caller.org }));

async function Nested() {
  return <h1>Page of {(await getTenantContext(signedIn)).caller.org}</h1>;
}

export default tenantPage(signedIn, () => <><Nested /><Greeting org="alice-é" /><Greeting org="bob-é" /></>);`),
};
