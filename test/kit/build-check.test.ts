import { describe, expect, test } from "vitest";
import { build, spyOn } from "./checked-app";

// What the build check finds outside the pages, routes and actions themselves. e2e/kit/holes.spec.ts runs real builds.

const OPEN_PAGE = { "app/page.tsx": "export default function Page() {}" };

describe("a wrapper that spreads the config", () => {
  const wrap = (config) => ({ ...config, webpack: () => null });

  test("keeps the app's settings and the check", async () => {
    const kept = { basePath: "/app", experimental: { authInterrupts: true } };
    expect(await build({}, { wrap, settings: { basePath: "/app" } })).toMatchObject(kept);
    await expect(build(OPEN_PAGE, { wrap })).rejects.toThrow('app/page.tsx: export "default" has no rule');
  });

  test.each([async () => ({}), Promise.resolve({})])(
    "stops the build if there are no settings to copy yet",
    async (settings) => {
      await expect(build({}, { wrap, settings })).rejects.toThrow("Make withGuardCheck the outermost one");
    },
  );

  test("can't add a kind of page unseen", async () => {
    const files = {
      "app/help/page.mdx": "# Help",
      "app/icon.svg": "",
      ".next/server/app-paths-manifest.json": JSON.stringify({
        "/help/page": "",
        "/_not-found/page": "",
        "/icon.svg/route": "",
      }),
    };
    await expect(build(files, { wrap })).rejects.toThrow("app/help/page.mdx: Next.js would serve this file");
    await expect(build(files, { wrap, unguarded: ["app/help/page.mdx"] })).resolves.toBeDefined();
  });

  test.each([
    ["fails the build at its end if it replaces `compiler`", (config) => ({ ...config, compiler: {} }), 1],
    ["leaves the exit code alone otherwise", wrap, undefined],
  ])("%s", async (_, wrapper, exitCode) => {
    const [once] = [spyOn(process, "once"), spyOn(console, "error")];
    const config = await build({}, { wrap: wrapper, settings: { generateBuildId: () => "mine" } });
    expect(config.generateBuildId()).toBe("mine");
    once.mock.calls[0][1](0);
    const found = process.exitCode;
    process.exitCode = undefined;
    expect(found).toBe(exitCode);
  });
});

test.each([
  ["50mb", 50 * 1024 * 1024],
  ["1.5KB", 1536],
  [2000, 2000],
  [undefined, 10 * 1024 * 1024],
])("the route guard is told of a proxy body limit of %s", async (proxyClientMaxBodySize, bytes) => {
  const { env } = await build(
    { "proxy.ts": "" },
    { settings: { env: { A: "b" }, experimental: { proxyClientMaxBodySize } } },
  );
  expect(env).toEqual({ A: "b", KEYWARD_PROXY_BODY_BYTES: String(bytes) });
});

describe("the manifest of server functions", () => {
  const id = `c0${"1".repeat(40)}`;
  const listing = (key, filename) => ({
    [filename]: '"use cache";\nexport async function getPost() {}',
    ".next/server/server-reference-manifest.json": JSON.stringify({ node: { [key]: { filename } }, edge: {} }),
  });
  const inBrowser = { ...listing(id, "lib/posts.ts"), ".next/static/chunks/a.js": `createServerReference("${id}")` };

  test("may not hold a cached function that the browser can call, unless it is listed", async () => {
    await expect(build(inBrowser)).rejects.toThrow('lib/posts.ts: a client component imports a "use cache" function');
    await expect(build(inBrowser, { unguarded: ["lib/posts.ts"], strict: true })).resolves.toBeDefined();
  });

  test("may hold one that only the server imports", async () => {
    await expect(build(listing(id, "lib/posts.ts"), { strict: true })).resolves.toBeDefined();
  });

  test("may name a file relative to src, as webpack's does", async () => {
    const files = {
      "src/actions.mdx": "",
      ".next/server/server-reference-manifest.json": JSON.stringify({ node: { id: { filename: "actions.mdx" } } }),
    };
    await expect(build(files)).rejects.toThrow("src/actions.mdx: Next.js found a server action");
  });

  test("may not hold an action from a file that the check can't read", async () => {
    await expect(build(listing(`40${"1".repeat(40)}`, "app/help.mdx"))).rejects.toThrow(
      "app/help.mdx: Next.js found a server action",
    );
  });
});

describe("a file that renders outside every guard", () => {
  const LIB = {
    "lib/prisma.ts":
      'import { PrismaClient } from "./generated";\nexport const prisma = (globalThis.p ??= new PrismaClient());',
    "lib/legacy.js": "let client;\nif (production) client = new db.PrismaClient();\nexport default client;",
    "lib/guards.ts": 'import { prisma } from "./prisma";\nexport const { page } = createGuards({ prisma });',
    "lib/auth.ts":
      'import { prisma } from "./prisma";\nexport const { auth } = NextAuth({ prisma });\nexport const everyone = () => prisma.user.findMany();',
    "lib/actions.ts":
      '"use server";\nimport { action } from "./guards";\nimport { prisma } from "./prisma";\nexport const save = action(rule, () => prisma);',
    "ui/index.ts":
      'export * from "./drafts";\nexport { Logo as Mark } from "./logo";\nexport * as all from "./drafts";',
    "ui/logo.tsx": "export const Logo = () => <b prisma={{ prisma: 1 }.prisma} />;",
    "ui/drafts.tsx":
      'import * as db from "@/lib/prisma";\nconst load = () => db.prisma.post.findMany();\nexport async function Drafts() { return load(); }',
  };
  const using = (line, name, file = "app/template.tsx") => ({
    ...LIB,
    [file]: `${line}\nexport default function View() { return ${name}; }`,
  });
  const DIRECT = ['import { prisma } from "@/lib/prisma";', "prisma.post.findMany()"];

  test.each(["layout", "template", "not-found", "global-not-found", "forbidden", "unauthorized"])(
    "%s.tsx is named if it reaches the unscoped client",
    async (name) => {
      const file = `app/admin/${name}.tsx`;
      await expect(build(using(...DIRECT, file), { strict: true })).rejects.toThrow(
        `${file}: renders outside any guard, and reaches the unscoped client (${file} > lib/prisma.ts)`,
      );
    },
  );

  test.each([
    ['import { Drafts } from "@/ui";', "<Drafts />", "ui/index.ts > ui/drafts.tsx > lib/prisma.ts"],
    ['import { all } from "@/ui";', "<all.Drafts />", "ui/drafts.tsx > lib/prisma.ts"],
    ['import db from "../lib/legacy";', "db.post", "lib/legacy.js"],
    ['import { everyone } from "@/lib/auth";', "everyone()", "lib/auth.ts > lib/prisma.ts"],
    ["", 'import("@/lib/prisma")', "lib/prisma.ts"],
    ['import { prisma as db } from "@repo/database";', "db.post", "@repo/database"],
  ])("is followed through: %s %s", async (line, name, way) => {
    await expect(build(using(line, name), { strict: true })).rejects.toThrow(`${way})`);
  });

  test.each([
    ['import { auth } from "@/lib/auth";', "auth()"],
    ['import { page } from "@/lib/guards";', "page"],
    ['import { save } from "@/lib/actions";', "<form action={save} />"],
    ['import { Mark } from "@/ui";', "<Mark />"],
    ['import { prisma } from "@/lib/prisma";', "null as typeof prisma"],
  ])("is let be for: %s %s", async (line, name) => {
    await expect(build(using(line, name), { strict: true })).resolves.toBeDefined();
  });

  test("is only a warning without `strict`, and none if it is listed or what it uses is trusted", async () => {
    const warn = spyOn(console, "warn");
    const files = using('import { Drafts } from "@/ui";', "<Drafts />");
    await build(files, { unguarded: ["app/template.tsx"] });
    await build(files, { trusted: ["./ui/drafts.tsx"] });
    expect(warn).not.toHaveBeenCalled();
    await build(files);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("app/template.tsx: renders outside any guard")]]);
  });

  test("is named if it makes its pages static", async () => {
    const layout = (value) => build({ "app/layout.tsx": `export const dynamic = "${value}";` }, { strict: true });
    await expect(layout("force-static")).rejects.toThrow('app/layout.tsx: export "dynamic" makes its pages static');
    for (const value of ["force-dynamic", "auto"]) await expect(layout(value)).resolves.toBeDefined();
  });
});
