import { describe, expect, test } from "vitest";
import { conventionOf } from "@/lib/authz-next/build-check/conventions.mjs";
import { scanFile } from "@/lib/authz-next/build-check/scan-file.mjs";
import { scanProject, warningsIn } from "@/lib/authz-next/build-check/scan-project.mjs";
import { appWith, build, manifestOf, spyOn } from "./checked-app";

// Which exports need which guard, and which may do without one.

const GUARDS = "page, action, route, metadata, forVisitors, endpoint, getContext, asSystem, asVisitor";
const LIB = {
  "lib/prisma.ts": "export const prisma = new PrismaClient();",
  "lib/guards.ts": `import { prisma } from "./prisma";
export const { ${GUARDS} } = createGuards({ prisma });
export const safeAction = createSafeActionClient().use(middleware);`,
  "lib/posts.ts": `import { prisma } from "./prisma";
export const allPosts = () => prisma.post.findMany();
export const slug = (title) => title;`,
};
const IMPORTS = `import { ${GUARDS}, safeAction } from "@/lib/guards";
import { prisma } from "@/lib/prisma";
import { allPosts, slug } from "@/lib/posts";
`;

const faultsIn = (file, code, options = {}, files = {}) =>
  scanProject({ root: appWith({ ...LIB, ...files, [file]: IMPORTS + code }), ...options }).faults;
const only = (text) => [expect.stringContaining(text)];
const returning = (value) => `export default async function View() { return ${value}; }`;

const PAGE = "export default page(rule, f);\n";
const PUBLIC = ["sitemap.ts", "robots.ts", "manifest.ts", "icon.tsx", "apple-icon1.tsx"]
  .concat("opengraph-image.tsx", "twitter-image.tsx")
  .map((name) => `app/${name}`);

describe.each(["app/loading.tsx", "app/@modal/default.tsx", ...PUBLIC])("%s", (file) => {
  test("needs no guard if it reaches no database, or only the visitor's", () => {
    expect(faultsIn(file, "")).toEqual([]);
    expect(faultsIn(file, returning("[slug(x), asVisitor().post.findMany()]"))).toEqual([]);
  });

  test("may not reach the unscoped client, unless the file that does is trusted", () => {
    expect(faultsIn(file, returning("allPosts()"))).toEqual(only(`(${file} > lib/posts.ts > lib/prisma.ts)`));
    expect(faultsIn(file, returning('asSystem("why").post'))).toEqual(only(`(${file} > lib/guards.ts)`));
    expect(faultsIn(file, returning("allPosts()"), { trusted: ["lib/posts.ts"] })).toEqual([]);
  });

  test("may read the caller only if it is not sent to everyone", () => {
    const faults = faultsIn(file, returning("(await getContext()).db.post.findMany()"));
    expect(faults).toEqual(PUBLIC.includes(file) ? only("public Cache-Control; make it with forVisitors()") : []);
  });
});

test.each([
  ["app/loading.tsx", "; read with getContext() or asVisitor(), or list"],
  ["app/@modal/default.tsx", "; make it with page() or forVisitors() from lib/guards"],
  ["app/sitemap.ts", "; make it with forVisitors() from lib/guards"],
])("%s is told what it can use instead of the unscoped client", (file, advice) => {
  expect(faultsIn(file, returning("prisma.post"))).toEqual(only(advice));
});

test.each([
  "export default route(anyone, f);",
  'import { auth } from "@/lib/auth";\nexport default () => auth();',
  'import { mine } from "@/lib/actions";\nexport default () => mine();',
])("a sitemap may not depend on the caller through: %s", (code) => {
  const files = {
    "lib/auth.ts": "export const { auth } = NextAuth({});",
    "lib/actions.ts": '"use server";\nimport { action } from "./guards";\nexport const mine = action(rule, f);',
  };
  expect(faultsIn("app/sitemap.ts", code, {}, files)).toEqual(only("depends on the caller"));
});

test("an image's settings pass, and a canvas's getContext is not the kit's", () => {
  const settings = 'export const alt = "A", size = { width: 1 }, contentType = "image/png", revalidate = 60;\n';
  expect(faultsIn("app/icon.tsx", settings + returning('[asVisitor(), canvas.getContext("2d")]'))).toEqual([]);
  expect(faultsIn("app/icon.tsx", "export const alt = await allPosts();")).toEqual(only('"alt" has no rule'));
});

describe("another way to a database", () => {
  const lines = [
    ...["pg", "postgres", "mysql2/promise", "drizzle-orm/node-postgres", "kysely", "mongoose", "mongodb"]
      .concat("@libsql/client", "better-sqlite3")
      .map((name) => `import { connect as it } from "${name}";`),
    'import { db as it } from "@repo/db";',
    'import it from "@acme/database/client";',
    'import * as it from "acme-prisma";',
    'import { PrismaClient as it } from "@prisma/client";',
    'const it = require("pg");',
    'import { query as it } from "@/lib/legacy";',
  ];
  const legacy = { "lib/legacy.js": 'const pg = require("pg");\nmodule.exports = { query: () => pg.query() };' };

  test.each(lines)("counts in a loading file, and not in a layout: %s", (line) => {
    const code = `${line}\n${returning("it()")}`;
    expect(faultsIn("app/loading.tsx", code, {}, legacy)).toEqual(only("reaches a database"));
    expect(warningsIn({ root: appWith({ ...legacy, "app/layout.tsx": code }) })).toEqual([]);
  });

  test.each([
    'import type { Pool as it } from "pg";',
    'import { Role as it } from "@repo/db";',
    'import it from "lucide-react/icons/database";',
    'import it from "./database.svg";',
    'import it from "feedback";',
  ])("is not: %s", (line) => {
    expect(faultsIn("app/loading.tsx", `${line}\n${returning("it")}`)).toEqual([]);
  });

  test("may be trusted by its package's name", () => {
    expect(faultsIn("app/loading.tsx", `${lines[0]}\n${returning("it()")}`, { trusted: ["pg"] })).toEqual([]);
  });
});

describe("a client that skips the policies", () => {
  const WHOLE = "export const guards = createGuards({});";
  const SPLIT = "export const { asSystem, getContext } = createGuards({});";
  const warningsFor = (guards, line, value) =>
    warningsIn({
      root: appWith({
        "lib/guards.ts": guards,
        "lib/index.ts": 'export * from "./guards";\nexport { asSystem as root } from "./guards";',
        "app/layout.tsx": `${line}\n${returning(value)}`,
      }),
    });
  const from = (names) => `import ${names} from "@/lib/guards";`;

  test.each([
    [SPLIT, from("{ asSystem }"), "asSystem()"],
    [SPLIT, from("{ asSystem as sudo }"), "sudo()"],
    [SPLIT, from("* as all"), "all.asSystem()"],
    [SPLIT, 'import { root } from "@/lib";', "root()"],
    [SPLIT, 'import { asSystem } from "@/lib";', "asSystem()"],
    [SPLIT, "", '(await import("@/lib/guards")).asSystem()'],
    [SPLIT, "", 'import("@/lib/guards").then((all) => all.asSystem())'],
    ["export const { asSystem: sudo } = createGuards({});", from("{ sudo }"), "sudo()"],
    ["export const { page, ...rest } = createGuards({});", from("{ rest }"), "rest.asSystem()"],
    ["export default createGuards({});", from("guards"), "guards.asSystem()"],
    [WHOLE, from("{ guards }"), "guards.asSystem()"],
    [WHOLE, from("{ guards }"), 'guards["asSystem"]()'],
    [WHOLE, from("* as all"), "all.guards.asSystem()"],
    [WHOLE, from("{ guards }"), "(() => { const { asSystem: sudo } = guards; return sudo(); })()"],
    [WHOLE, from("{ guards }"), "((all) => all.asSystem())(guards)"],
    [WHOLE, from("{ guards }"), "(({ asSystem }) => asSystem())(guards)"],
    [`${WHOLE}\nexport const sudo = guards.asSystem;`, from("{ sudo }"), "sudo()"],
    [
      'import { createSystem as make } from "./authz-prisma";\nexport const sudo = make({});',
      from("{ sudo }"),
      "sudo()",
    ],
    ['import * as kit from "./authz-prisma";\nexport const sudo = kit.createSystem({});', from("{ sudo }"), "sudo()"],
  ])("is the unscoped client in a layout: %s %s %s", (...args) => {
    expect(warningsFor(...args)).toEqual(only("reaches the unscoped client"));
  });

  test.each([
    [SPLIT, from("{ getContext, asSystem }"), "getContext()"],
    [SPLIT, from("* as all"), "all.getContext()"],
    [WHOLE, from("{ guards }"), "[guards.getContext(), guards.asVisitor(), logger.asSystem()]"],
    [SPLIT, 'import { createSystem } from "@chakra-ui/react";', "createSystem()"],
    ["export const a = b.x, b = a.y;", from("{ a }"), "a"],
  ])("is not reached by: %s %s %s", (...args) => {
    expect(warningsFor(...args)).toEqual([]);
  });
});

describe("forVisitors", () => {
  const places = [
    ["app/page.tsx", "export default"],
    ["app/@modal/default.tsx", "export default"],
    ...["generateMetadata", "generateViewport", "generateStaticParams"].map((name) => [
      "app/page.tsx",
      `${PAGE}export const ${name} =`,
    ]),
    ...["GET", "HEAD"].map((name) => ["app/route.ts", `export const ${name} =`]),
    ["app/sitemap.ts", "export default"],
    ["app/sitemap.ts", "export const generateSitemaps ="],
    ["app/icon.tsx", "export const generateImageMetadata ="],
  ];

  test.each(places)("may make, in %s, if it uses only its own db: %s", (file, start) => {
    const faultsFor = (fn, options) => faultsIn(file, `${start} forVisitors(${fn});`, options);
    expect(faultsFor("({ db }) => db.post.findMany()")).toEqual([]);
    expect(faultsFor("({ db: prisma }) => prisma.post.findMany()")).toEqual([]);
    for (const fn of ["allPosts", "() => prisma.post", '() => asSystem("why")']) {
      expect(faultsFor(fn)).toEqual(only("is served to everyone, and reaches a database without a scope"));
    }
    expect(faultsFor("allPosts", { trusted: ["lib/posts.ts"] })).toEqual([]);
  });

  test.each(["POST", "PUT", "PATCH", "DELETE", "OPTIONS"])("may not make %s", (method) => {
    const faults = faultsIn("app/route.ts", `export const ${method} = forVisitors(f);`);
    expect(faults).toEqual(only("serves only GET and HEAD, so make it with route() from"));
  });

  test("may not make an action", () => {
    const faults = faultsIn("app/actions.ts", '"use server";\nexport const save = forVisitors(f);');
    expect(faults).toEqual(only("make it with action() from"));
  });
});

test.each([
  ["app/page.tsx", `${PAGE}export const generateMetadata = metadata<{ id: string }>(rule, f);`],
  ["app/page.tsx", `${PAGE}export const generateViewport = metadata(rule, f);`],
  ["app/page.tsx", `${PAGE}export const generateStaticParams = () => [slug(x)];`],
  ["app/route.ts", "export const GET = route(rule, f);\nexport function generateStaticParams() {}"],
  ["app/@modal/default.tsx", "export default page(rule, () => prisma);"],
  ["app/page.tsx", "const read = endpoint(rule, schema, f);\nexport default page(read, render);"],
  ["app/route.ts", "export const GET = route(read);"],
  ["app/actions.ts", '"use server";\nexport const a = action(read), b = action(rule, { args, refused }, f);'],
])("%s passes with: %s", (file, code) => {
  expect(faultsIn(file, code)).toEqual([]);
});

test.each([
  ["app/page.tsx", `${PAGE}export function generateViewport() {}`, "make it with metadata() or forVisitors() from"],
  ["app/page.tsx", `${PAGE}export const generateStaticParams = allPosts;`, "make it with forVisitors() from"],
  ["app/page.tsx", "export default metadata(rule, f);", "make it with page() from"],
  ["app/page.tsx", `${PAGE}export function Helper() {}`, "move it to another file"],
  ["app/page.tsx", `"use client";\n${returning("null")}`, "move it to its own file, and render it from a page"],
  ["app/page.tsx", `"use server";\n${returning("null")}`, 'remove "use server"'],
  ["app/loading.tsx", '"use server";\nexport default action(rule, f);', 'remove "use server"'],
  ["app/route.ts", "export const GET = endpoint(rule, schema, f);", "make it with route() from"],
  ["app/sitemap.js", "module.exports = allPosts;", "CommonJS"],
  ["pages/index.tsx", returning("null"), "move it to the App Router"],
])("%s is told what applies, given: %s", (file, code, advice) => {
  expect(faultsIn(file, code)).toEqual(only(advice));
});

describe("a setting", () => {
  test.each([
    ...["dynamicParams", "instant", "prefetch", "ensureStatic", "experimental_ppr", "unstable_instant"]
      .concat("unstable_prefetch", "unstable_dynamicStaleTime", "unstable_paramMatching")
      .map((name) => `${name} = true`),
    ...["auto", "force-no-store", "only-no-store", "default-no-store"].map((value) => `fetchCache = "${value}"`),
    ...["revalidate = 0", "revalidate: number = 0", 'dynamic = "auto"', "dynamic = 'auto' as const"],
    'dynamic = ("force-dynamic" satisfies string)',
  ])("is harmless: %s", (setting) => {
    expect(faultsIn("app/page.tsx", `${PAGE}export const ${setting};`)).toEqual([]);
  });

  test.each([
    ...["revalidate = 60", "revalidate = false", "revalidate = seconds", 'revalidate = "0"', 'dynamic = "error"'],
    ...['dynamic = "force-static" as const', 'fetchCache = "force-cache"', 'fetchCache = "default-cache"'],
  ])("that caches passes only if every handler is for visitors: %s", (setting) => {
    const faultsFor = (file, code) => faultsIn(file, `${code}\nexport const ${setting};`);
    const [page, get] = ["export default forVisitors(f);", "export const GET = forVisitors(f);"];
    const refused = only("make all of this file's handlers with forVisitors()");
    expect([faultsFor("app/page.tsx", page), faultsFor("app/route.ts", get)]).toEqual([[], []]);
    expect(faultsFor("app/page.tsx", PAGE)).toEqual(refused);
    expect(faultsFor("app/@modal/default.tsx", PAGE)).toEqual(refused);
    expect(faultsFor("app/page.tsx", `${page}export const generateMetadata = metadata(rule, f);`)).toEqual(refused);
    expect(faultsFor("app/route.ts", `${get}export const POST = route(rule, f);`)).toEqual(refused);
  });
});

test("`names` renames metadata and forVisitors, in the advice too", () => {
  const options = { names: { metadata: ["title"], forVisitors: ["open"] } };
  const code = 'import { open, title } from "@/lib/guards";\nexport default open(f);\nexport const generateMetadata =';
  expect(faultsIn("app/page.tsx", `${code} title(rule, f);`, options)).toEqual([]);
  expect(faultsIn("app/page.tsx", `${code} metadata(rule, f);`, options)).toEqual(only("with title() or open()"));
});

test("a chain of calls makes an action only if it starts at a builder from the guards file", () => {
  const builders = ["safeAction", "other"];
  const save = (value) => `"use server";\nimport { other } from "./other";\nexport const save = ${value};`;
  const chain = "safeAction.inputSchema(s).action(f)";
  expect(faultsIn("app/actions.ts", save(chain), { builders })).toEqual([]);
  expect(faultsIn("app/actions.ts", save(chain))).toHaveLength(1);
  for (const value of ["other.action(f)", `wrap(${chain})`, "safeAction.action"]) {
    expect(faultsIn("app/actions.ts", save(value), { builders })).toHaveLength(1);
  }
  expect(faultsIn("app/route.ts", `export const POST = ${chain};`, { builders })).toHaveLength(1);
});

describe('a "use cache" function', () => {
  const compiled = manifestOf([`c0${"1".repeat(40)}`, "lib/cached.ts"], [`c0${"2".repeat(40)}`, "lib/cached.ts"]);
  const app = (code) => ({ ...LIB, ...compiled, "lib/cached.ts": code.replace("IMPORTS", IMPORTS) });

  test.each([
    '"use cache";\nIMPORTS export async function load() { return asVisitor().post.findMany(); }',
    'IMPORTS export async function load() { "use cache: private"; return (await getContext()).db; }',
    'IMPORTS export async function load() { "use cache"; return slug(x); }\nexport const other = () => prisma;',
  ])("passes a strict build: %s", async (code) => {
    await expect(build(app(code), { strict: true })).resolves.toBeDefined();
  });

  test.each([
    '"use cache";\nIMPORTS export async function load() { return allPosts(); }\nexport async function other() {}',
    '"use cache";\nIMPORTS export async function load() { "use cache"; return allPosts(); }',
    'IMPORTS const load = async () => { "use cache: remote"; return asSystem("why"); };',
    'IMPORTS export async function load() { "use cache: private"; return prisma; }',
    'import pg from "pg";\nexport function outer() { async function load() { "use cache"; return pg; } }',
  ])("is named once if it reaches a database without a scope: %s", async (code) => {
    const warn = spyOn(console, "warn");
    await build(app(code));
    expect(warn.mock.calls.join().match(/"use cache" function "\w+"/g)).toEqual(['"use cache" function "load"']);
    await expect(build(app(code), { strict: true })).rejects.toThrow('lib/cached.ts: "use cache" function "load"');
    await expect(build(app(code), { strict: true, trusted: ["lib/cached.ts"] })).resolves.toBeDefined();
    await expect(build({ ...app(code), ...manifestOf() }, { strict: true })).resolves.toBeDefined();
  });

  test("is a warning if the build has one that the source doesn't show", async () => {
    await expect(build(app(""), { strict: true })).rejects.toThrow("cannot tell what it reads");
  });
});

test("scanFile fails closed without a way to follow imports, and conventionOf keeps its answers", () => {
  const project = { isGuardModule: () => true, guardsFile: "lib/guards" };
  expect(scanFile("app/loading.tsx", () => returning("x"), project)).toEqual({ guarded: [], faults: only("no rule") });
  const files = ["app/sitemap.ts", "app/default.tsx", "pages/a.tsx", "app/loading.tsx", "app/layout.tsx", "lib/a.ts"];
  expect(files.map((file) => conventionOf(file))).toEqual([
    ...["unguardable", "unguardable", "unguardable", "loading", "frame", undefined],
  ]);
});

describe("unstable_cache", () => {
  const files = {
    "lib/mine.ts": `import { getContext } from "./guards";
export const myPosts = cache(async () => (await getContext()).db.post.findMany());`,
  };
  const faultsFor = (code) => faultsIn("lib/cached.ts", `import { myPosts } from "./mine";\n${code}`, {}, files);

  test.each([
    "export const all = unstable_cache(myPosts);",
    "export function all() { return next.unstable_cache(async () => (await myPosts()).length)(); }",
    'import { unstable_cache as keep } from "next/cache";\nexport const all = keep(() => getContext());',
  ])("may not reach getContext, even through React's cache: %s", (code) => {
    expect(faultsFor(code)).toEqual(only("lib/cached.ts: unstable_cache reaches getContext"));
  });

  test.each(["asVisitor().post.findMany()", "allPosts()"])("may read %s, beside code that does", (query) => {
    expect(faultsFor(`export const all = [myPosts(), unstable_cache(() => ${query})];`)).toEqual([]);
  });
});
