import path from "node:path";
import { expect, test } from "vitest";
import { appWith } from "@/test/kit/checked-app";
import { withGuardCheck } from "./index.mjs";
import { scanProject } from "./scan-project.mjs";

const IMPORTS = 'import { action, page, route } from "@/lib/guards";\nimport { rules } from "./rules";\n';

const faultsIn = (files, options = {}) => scanProject({ root: appWith(files), ...options }).faults;

test.each([
  ["app/x/page.tsx", "export const metadata = {};\nexport default page(rules.admin, () => null);", "page", "default"],
  [
    "app/x/page.tsx",
    'export const dynamic = "force-dynamic";\nexport default page(rules.admin, f);',
    "page",
    "default",
  ],
  ["app/x/route.ts", "export const GET = route(rules.admin, f);\nexport type Reply = string;", "route", "GET"],
  ["app/x/actions.ts", '"use server";\nexport const save = action(rules.admin, f);', "action", "save"],
])("%s is guarded by: %s", (file, code, kind, name) => {
  const entry = { module: "./rules", path: ["rules", "admin"] };
  const scan = scanProject({ root: appWith({ [file]: IMPORTS + code }) });
  expect(scan).toEqual({ guarded: [{ file, kind, name, entry }], faults: [] });
});

test.each([
  ["app/x/page.tsx", "export default async function Page() {}", '"default" has no rule'],
  ["app/x/page.jsx", 'export { default } from "../y/page";', '"default" has no rule'],
  ["app/x/page.tsx", "export default page(rule, f);\nexport function generateMetadata() {}", "make it with metadata()"],
  ["app/x/page.tsx", "export default page(rule, f);\nexport const revalidate = 60;", "never cached"],
  ["app/x/route.ts", 'export const GET = route(rule, f);\nexport const dynamic = "force-static";', "never cached"],
  ["app/x/page.tsx", "export default route(rule, f);", '"default" has no rule'],
  ["app/x/page.tsx", "", "exports no guarded page"],
  ["app/x/route.ts", "export let GET = route(rule, f);", '"GET" has no rule'],
  ["app/x/route.ts", "export const { GET } = handlers;", '"GET" has no rule'],
  ["app/x/route.ts", "const f = () => 1;\nexport { f as POST };", '"POST" has no rule'],
  ["app/x/route.ts", 'export * from "../y/route";', '"*" has no rule'],
  ["app/x/route.ts", "export const GET = flag ? route(rule, f) : open;", '"GET" has no rule'],
  ["app/x/route.js", "export const GET = route(rule, f);\nmodule.exports.POST = f;", "CommonJS"],
  ["app/.well-known/x/route.ts", "export function GET() {}", '"GET" has no rule'],
  ["app/node_modules/route.ts", "export function GET() {}", '"GET" has no rule'],
  ["lib/x.ts", "'use server';\nexport const save = async () => {};", '"save" has no rule'],
  ["app/_private/x.ts", "'use server';\nexport async function save() {}", '"save" has no rule'],
  ["app/x/form.tsx", 'const a = <form action={async () => { "use server"; }} />;', "inline server action"],
  ["app/x/route.go", "package route", "cannot be guarded"],
  ["pages/api/x.ts", "export default function handler() {}", "cannot be guarded"],
])("%s is refused for: %s", (file, code, fault) => {
  expect(faultsIn({ [file]: IMPORTS + code })).toEqual([expect.stringContaining(fault)]);
});

test("a guard counts by the file that it comes from, however the import is spelled", () => {
  const from = (specifier) => ({
    "app/x/guards.ts": "export const route = (rule, serve) => serve;",
    "app/x/route.ts": `import { route as guard } from "${specifier}";\nexport const GET = guard(rule, f);`,
  });
  expect(faultsIn(from("../../lib/guards"))).toEqual([]);
  expect(faultsIn(from("./guards"))).toEqual([expect.stringContaining('"GET" has no rule')]);
  expect(faultsIn(from("./guards"), { guards: ["./app/x/guards.ts"] })).toEqual([]);
  expect(faultsIn(from("@/lib/guards"), { guards: ["app/x/guards.ts"] })).toHaveLength(1);
});

test("an app in src/ is checked too", () => {
  const files = {
    "src/app/page.tsx": `${IMPORTS}export default page(rule, f);`,
    "src/app/open/page.tsx": "export default function Page() {}",
  };
  expect(scanProject({ root: appWith(files, "src/") }).faults).toEqual([expect.stringMatching(/^src\/app\/open\//)]);
});

test("only a file that is listed may go without a guard", () => {
  const open = "export const { GET } = handlers;";
  const files = { "app/api/auth/[...nextauth]/route.ts": open, "app/api/other/route.ts": open };
  const faults = faultsIn(files, { unguarded: ["app/api/auth/[...nextauth]/route.ts"] });
  expect(faults).toEqual([expect.stringMatching(/^app\/api\/other\//)]);
});

test("a folder with no app in it fails, rather than pass with nothing checked", () => {
  const root = path.join(appWith({}), "lib");
  expect(scanProject({ root }).faults).toEqual([expect.stringContaining("no app folder")]);
});

test("withGuardCheck stops a production build, and lets a development server start", async () => {
  const config = withGuardCheck({}, { root: appWith({ "app/page.tsx": "export default function Page() {}" }) });
  await expect(config("phase-production-build", {})).rejects.toThrow('app/page.tsx: export "default" has no rule');
  await expect(config("phase-development-server", {})).resolves.toEqual({ experimental: { authInterrupts: true } });
});

test("withGuardCheck keeps the app's settings, and respects its page extensions", async () => {
  const settings = { pageExtensions: ["tsx", "mdx"], experimental: { typedEnv: true } };
  const build = (files) => withGuardCheck(async () => settings, { root: appWith(files) })("phase-production-build", {});
  await expect(build({})).resolves.toMatchObject({
    ...settings,
    experimental: { typedEnv: true, authInterrupts: true },
  });
  await expect(build({ "app/page.mdx": "# Hello" })).rejects.toThrow("cannot be guarded");
});

test("after compiling, it checks actions from outside the project, and then runs the app's own hook", async () => {
  async function compile(filename, options) {
    const monorepo = appWith(
      {
        "shared/actions.ts": '"use server";\nexport async function wipe() {}',
        "web/.next/server/server-reference-manifest.json": JSON.stringify({ node: { id: { filename } }, edge: {} }),
      },
      "web/",
    );
    const projectDir = path.join(monorepo, "web");
    const ran = [];
    const settings = { compiler: { runAfterProductionCompile: () => ran.push("own hook") } };
    const config = await withGuardCheck(settings, { root: projectDir, ...options })("phase-production-build", {});
    await config.compiler.runAfterProductionCompile({ projectDir, distDir: ".next" });
    return ran;
  }
  await expect(compile("shared/actions.ts")).rejects.toThrow('../shared/actions.ts: export "wipe" has no rule');
  await expect(compile("shared/actions.ts", { unguarded: ["../shared/actions.ts"] })).resolves.toEqual(["own hook"]);
  await expect(compile("elsewhere.ts")).rejects.toThrow("cannot find the source");
  await expect(compile(undefined)).rejects.toThrow("cannot find the source");
});
