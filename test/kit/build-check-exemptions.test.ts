import { describe, expect, test } from "vitest";
import { scanProject } from "@/lib/authz-next/build-check/scan-project.mjs";
import { appWith, build, manifestOf, spyOn } from "./checked-app";

const GET = "export function GET() {}";
const LIST = "keyward-unguarded.json";
const LIBRARY = {
  "node_modules/auth/actions.js": '"use server";\nexport async function signOut() {}\nexport async function sync() {}',
  ...manifestOf(["00", "node_modules/auth/actions.js", "signOut"]),
};

/** What a strict build that passes prints. */
async function outputOf(files, options) {
  const spies = [spyOn(console, "log").mockClear(), spyOn(console, "warn").mockClear()];
  await build(files, { strict: true, ...options });
  return spies.flatMap((spy) => spy.mock.calls.flatMap(([text]) => text.split("\n")));
}

describe("unguarded", () => {
  const isExempt = (entry, file) =>
    scanProject({ root: appWith({ [file]: GET }), unguarded: [entry] }).faults.length === 0;

  test.each([
    ["app/api/**", "app/api/route.ts", true],
    ["app/api/**", "app/api/a/.well-known/route.ts", true],
    ["app/api/**", "app/api2/route.ts", false],
    ["app/**/route.ts", "app/route.ts", true],
    ["app/**/b/route.ts", "app/ab/route.ts", false],
    ["app/*/route.ts", "app/a/route.ts", true],
    ["app/*/route.ts", "app/a/b/route.ts", false],
    ["app/(group)/@slot/[id]/[...x]/*", "app/(group)/@slot/[id]/[...x]/route.ts", true],
    ["app/[id]/route.ts", "app/i/route.ts", false],
    ["app/(group)/route.ts", "app/group/route.ts", false],
    ["app/a.b/route.ts", "app/axb/route.ts", false],
    ["app/{a,b}/route.ts", "app/a/route.ts", false],
    ["app/a?/route.ts", "app/a/route.ts", false],
    ["./app/a/route.ts", "app/a/route.ts", true],
    [".\\app\\[id]\\**", "app/[id]/route.ts", true],
    ["app/a", "app/a/route.ts", false],
    ["", "app/a/route.ts", false],
    ["app/c#/route.ts", "app/c#/route.ts", true],
    ["app/a/route.ts#GET", "app/a/route.ts", true],
    ["app/**#GET", "app/a/route.ts", true],
    ["app/a/route.ts#POST", "app/a/route.ts", false],
    ["app/a/route.ts#", "app/a/route.ts", false],
  ])("%j covers %s: %s", (entry, file, expected) => {
    expect(isExempt(entry, file)).toBe(expected);
  });

  test("an entry that exempts nothing is reported, and fails nothing", async () => {
    const files = { "app/a/route.ts": GET, "lib/plain.ts": "" };
    expect(await outputOf(files, { unguarded: ["app/a/**", "app/gone/route.ts", "lib/plain.ts", "app/a/"] })).toEqual([
      'Guard check: "app/gone/route.ts" in `unguarded` matches nothing that needs it; correct it or delete it.',
      'Guard check: "lib/plain.ts" in `unguarded` matches nothing that needs it; correct it or delete it.',
      'Guard check: "app/a/" in `unguarded` is a folder; to cover the files in it, write "app/a/**".',
    ]);
  });

  test("an entry that only the compiled build needs is not reported", async () => {
    expect(await outputOf(LIBRARY, { unguarded: ["node_modules/auth/**"] })).toEqual([]);
  });

  test("a build that fails because an entry is a folder says so", async () => {
    await expect(build({ "app/a/route.ts": GET }, { unguarded: ["app/a"] })).rejects.toThrow('write "app/a/**"');
  });

  test.each(["app/**", [1], null, {}])("may not be %j", async (unguarded) => {
    await expect(build({}, { unguarded })).rejects.toThrow("`unguarded` must be a list of strings");
  });

  test("can't exempt a folder with no app in it", () => {
    expect(scanProject({ root: `${appWith({})}/lib`, unguarded: ["**"] }).faults).toHaveLength(1);
  });
});

describe(LIST, () => {
  const INLINE = '<form action={async () => { "use server"; }} />';
  const HOLES = {
    "app/a/route.ts": ["GET", "POST"],
    "app/form.tsx": ["use server: anonymous"],
    "app/layout.tsx": ["dynamic"],
    "pages/old.tsx": ["default"],
  };
  const APP = {
    "app/a/route.ts": "export const { GET, POST } = handlers;",
    "app/form.tsx": `export const a = ${INLINE};`,
    "app/layout.tsx": 'export const dynamic = "force-static";',
    "pages/old.tsx": "export default function Old() {}",
    [LIST]: JSON.stringify(HOLES),
  };

  test("lets a strict build pass, which says once how many holes are left", async () => {
    const line = `Guard check: 5 known holes are left in ${LIST}.`;
    expect(await outputOf(APP)).toEqual([line]);
    expect(await outputOf(APP, { wrap: (config) => ({ ...config }) })).toEqual([line]);
    expect(await outputOf({})).toEqual([]);
  });

  test.each([
    ["app/a/route.ts", "export function DELETE() {}", '"DELETE" has no rule'],
    ["app/a/route.ts", 'function f() { async function GET() { "use server"; } }', 'inline server action "GET"'],
    ["app/form.tsx", `export const b = ${INLINE};`, 'inline server action "anonymous"'],
    ["app/layout.tsx", "export default () => new PrismaClient();", "reaches the unscoped client"],
    ["pages/old.tsx", "export function getServerSideProps() {}", '"getServerSideProps" cannot be guarded'],
    ["app/b/route.ts", GET, "app/b/route.ts"],
  ])("doesn't cover what is added to %s: %s", async (file, code, fault) => {
    const error = await build({ ...APP, [file]: `${APP[file] ?? ""}\n${code}` }, { strict: true }).catch(String);
    expect(error.split("\n\n")[0].split("\n").slice(1)).toEqual([expect.stringContaining(fault)]);
  });

  test("names the entries that are guarded, gone or under `unguarded`", async () => {
    const files = {
      "app/a/route.ts": 'import { route } from "@/lib/guards";\nexport const GET = route(rule, f), POST = f;',
      "app/open/route.ts": GET,
      [LIST]: `\uFEFF${JSON.stringify({ "./app/a/route.ts": ["GET", "POST"], "gone.ts": ["a", "b"], "app/open/route.ts": ["GET"] })}`,
    };
    const stale = `Guard check: no longer needed, so delete from ${LIST}:`;
    expect(await outputOf(files, { unguarded: ["app/open/**"] })).toEqual([
      `Guard check: 1 known hole is left in ${LIST}.`,
      `${stale} "app/a/route.ts": ["GET"]`,
      `${stale} "app/open/route.ts": ["GET"]`,
      `${stale} "gone.ts": ["a", "b"]`,
    ]);
  });

  test("takes no patterns", async () => {
    await expect(
      build({ "app/route.ts": GET, [LIST]: '{ "app/**": ["GET"], "app/route.ts": ["*"] }' }),
    ).rejects.toThrow('"GET" has no rule');
  });

  test("a failure that only the build reveals shows the entry that makes it pass", async () => {
    const id = `c0${"1".repeat(40)}`;
    const files = {
      ...LIBRARY,
      ...manifestOf(
        ["00", "node_modules/auth/actions.js", "signOut"],
        [id, "lib/posts.ts", "load"],
        ["01", "a.mdx", "go"],
      ),
      "a.mdx": "",
      "lib/posts.ts": '"use cache";\nexport async function load() {}',
      ".next/static/a.js": id,
      [LIST]: '{ "node_modules/auth/actions.js": ["sync"] }',
    };
    spyOn(console, "log");
    const entries = `{${/braces:\n([^]*)\nTo leave/.exec(await build(files).catch(String))[1]}}`;
    expect(JSON.parse(entries)).toEqual({
      "a.mdx": ["compiled action: go"],
      "lib/posts.ts": ["client import: load"],
      "node_modules/auth/actions.js": ["sync", "signOut"],
    });
    expect(await outputOf({ ...files, [LIST]: entries })).toEqual([expect.stringContaining("4 known holes")]);
  });

  test.each([
    ["{", "SyntaxError"],
    ["", "SyntaxError"],
    ["[]", "it is not an object"],
    ["null", "it is not an object"],
    ['{ "a.ts": "GET" }', 'the value of "a.ts" is not a list of names'],
    ['{ "a.ts": [1] }', 'the value of "a.ts" is not a list of names'],
  ])("fails the build if it is %j", async (text, reason) => {
    await expect(build({ [LIST]: text })).rejects.toThrow(`${LIST} cannot be read (${reason}`);
  });
});
