import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inPackage } from "@/scripts/paths";
import { add, appWith, contentsOf, expectRefusal, keywardWith } from "./add-app";
import { build, manifestOf, spyOn } from "./checked-app";
import { writeFiles } from "./new-app";

const LIST = "keyward-unguarded.json";
const GET = "export function GET() {}";
const GUARDED_PAGE = 'import { page } from "@/lib/guards";\nexport default page(rule, f);';
const listOf = (app) => JSON.parse(readFileSync(path.join(app, LIST), "utf8"));

test("an existing app passes a strict build with its list, and fails on a new hole", async () => {
  const app = appWith({
    "next.config.ts": 'export default { pageExtensions: ["tsx", "ts", "mdx"] };',
    "lib/prisma.ts": "export const prisma = new PrismaClient();",
    "lib/posts.ts": 'import { prisma } from "./prisma";\nexport async function load() { "use cache"; return prisma; }',
    "app/layout.tsx": 'import { prisma } from "@/lib/prisma";\nexport default () => prisma;',
    "app/actions.ts": '"use server";\nexport async function save() {}',
    "app/api/route.ts": "export const { GET, POST } = handlers;\nexport const revalidate = 60;",
    "app/form.tsx": 'export const a = [async () => { "use server"; }, async () => { "use server"; }];',
    "app/help/page.mdx": "# Help",
    "app/robots.ts": "export default () => ({});",
    ...manifestOf([`c0${"1".repeat(40)}`, "lib/posts.ts", "load"], ["00", "app/actions.ts", "save"]),
  });
  expect(add(app).stdout).toContain(`Listed 9 existing holes in ${LIST}.`);
  expect(listOf(app)).toEqual({
    "app/actions.ts": ["save"],
    "app/api/route.ts": ["GET", "POST"],
    "app/form.tsx": ["use server: anonymous", "use server: anonymous"],
    "app/help/page.mdx": ["whole file"],
    "app/layout.tsx": ["unscoped client"],
    "app/page.tsx": ["default"],
    "lib/posts.ts": ["use cache: load"],
  });

  const [log, warn] = [spyOn(console, "log"), spyOn(console, "warn")];
  const options = { root: app, strict: true, settings: { pageExtensions: ["tsx", "ts", "mdx"] } };
  await build({}, options);
  expect([log.mock.calls, warn.mock.calls]).toEqual([[[expect.stringContaining("9 known holes")]], []]);
  writeFiles(app, { "app/new/route.ts": GET });
  await expect(build({}, options)).rejects.toThrow("app/new/route.ts");
});

test.each([
  ["has no hole", { "app/page.tsx": null }],
  ["already has the check", { "next.config.ts": "export default withGuardCheck({});" }],
  ["already has a list", { [LIST]: "{}" }],
])("it writes no list for an app that %s", (_, files) => {
  const app = appWith(files);
  expect(add(app).status).toBe(0);
  expect(contentsOf(app)[LIST]).toBe(files[LIST]);
});

test("an upgrade never writes the list unasked", () => {
  const app = appWith();
  add(app);
  for (const name of [LIST, "lib/keyward-kit.json"]) {
    rmSync(path.join(app, name));
    add(app, ["--force"]);
    expect(contentsOf(app)[LIST]).toBeUndefined();
  }
});

test("--list-unguarded says what it added and removed, and keeps what only a build can see", () => {
  const app = appWith({ "node_modules/auth/actions.js": "", "lib/posts.ts": "" });
  add(app);
  const fromBuild = { "lib/posts.ts": ["client import: load"], "node_modules/auth/actions.js": ["signOut"] };
  writeFiles(app, {
    "app/page.tsx": GUARDED_PAGE,
    "app/new/route.ts": GET,
    [LIST]: JSON.stringify({ ...listOf(app), ...fromBuild, "node_modules/gone/a.js": ["a"] }),
  });
  expect(add(app, ["--list-unguarded"]).stdout.match(/(Added|Removed) .*/g)).toEqual([
    'Added "app/new/route.ts": ["GET"]',
    'Removed "app/page.tsx": ["default"]',
    'Removed "node_modules/gone/a.js": ["a"]',
  ]);
  expect(listOf(app)).toEqual({ "app/new/route.ts": ["GET"], ...fromBuild });
});

test("--list-unguarded deletes a list with nothing left, and refuses one that it can't read", () => {
  const app = appWith();
  add(app);
  writeFiles(app, { "app/page.tsx": GUARDED_PAGE });
  expect(add(app, ["--list-unguarded"]).stdout).toContain(`so deleted ${LIST}`);
  expect(contentsOf(app)[LIST]).toBeUndefined();
  writeFiles(app, { [LIST]: "{" });
  expectRefusal(app, ["--list-unguarded"], `${LIST} cannot be read`);
});

test("--list-unguarded applies the options in next.config, or says that it could not", () => {
  const config = (options) => ({
    "next.config.ts": `const unguarded = ["app/open/**"] as const;\nexport default withGuardCheck({}, ${options});`,
  });
  const app = appWith({
    ...config('{ strict: true, unguarded, guards: ["lib/mine.ts"], names: { route: ["handler"] } }'),
    "lib/mine.ts": "",
    "app/open/route.ts": GET,
    "app/mine/route.ts": 'import { handler } from "@/lib/mine";\nexport const GET = handler(rule, f);',
  });
  expect(add(app, ["--list-unguarded"]).stdout).not.toContain("not applied");
  expect(listOf(app)).toEqual({ "app/page.tsx": ["default"] });
  writeFiles(app, config("{ ...IMPORTED }"));
  expect(add(app, ["--list-unguarded"]).stdout).toContain("were not applied");
});

test("without Keyward's own typescript it uses the app's, and without either it says so", () => {
  const [keyward, bare, installed] = [keywardWith(), appWith(), appWith()];
  expect(add(bare, [], keyward).stdout).toMatch(/\d\. Once typescript is installed, .* --list-unguarded/);
  expect(add(bare, ["--list-unguarded"], keyward)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("typescript"),
  });
  expect(contentsOf(bare)[LIST]).toBeUndefined();

  mkdirSync(path.join(installed, "node_modules"));
  symlinkSync(inPackage("typescript"), path.join(installed, "node_modules/typescript"), "junction");
  add(installed, [], keyward);
  expect(listOf(installed)).toEqual({ "app/page.tsx": ["default"] });
});
