import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { readApp } from "@/bin/add/app";
import { tsconfigSteps } from "@/bin/add/tsconfig";
import { findCompiler } from "@/bin/add/typescript";
import { generateClient } from "@/scripts/database/generate";
import { commandLine } from "@/scripts/launch/run";
import { ROOT, inPackage, inRoot } from "@/scripts/paths";
import { KIT, SCHEMA, add, appWith, contentsOf, expectRefusal, keywardWith } from "./add-app";
import { NEW_APP, writeFiles } from "./new-app";

function expectKitAdded(before, app, others = {}) {
  const added = Object.entries(contentsOf(app)).filter(([name, text]) => text !== null && before[name] !== text);
  expect(Object.fromEntries(added)).toEqual({
    ...Object.fromEntries(KIT.map((file) => [file, readFileSync(inRoot(file), "utf8")])),
    "lib/policies.ts": expect.stringContaining("[invoicePolicy, lineItemPolicy]"),
    "lib/guards.ts": expect.stringContaining("{ page, action, route, metadata, getContext, asSystem }"),
    "lib/access.test.js": expect.stringContaining("accessTable(invoicePolicy"),
    "lib/generated/authz/schema.ts": expect.stringContaining("is a placeholder"),
    "lib/keyward-kit.json": expect.stringContaining('"authz/index.ts"'),
    ...others,
  });
}

const typeCheck = (cwd) => spawnSync(process.execPath, [inPackage("typescript/bin/tsc")], { cwd, encoding: "utf8" });

test("it copies the kit without its tests, writes the starter files, and touches nothing else", () => {
  const app = appWith();
  const before = contentsOf(app);
  const { status, stdout } = add(app);
  expect(status).toBe(0);
  expectKitAdded(before, app, { "keyward-unguarded.json": '{\n  "app/page.tsx": ["default"]\n}\n' });
  for (const step of ["generator authz", "Import your Prisma client", "withGuardCheck(", "needs a loading.tsx"]) {
    expect(stdout).toContain(step);
  }
  expect(stdout).not.toMatch(/Remove cacheComponents|tsconfig/);
  expect(stdout).toContain("npm install prisma@7 @prisma/client@7\n");
});

test("it works from the packed package, with no dependency installed and nothing unpacked", () => {
  const app = appWith();
  const modules = path.join(app, "node_modules");
  mkdirSync(modules);
  const tarball = execFileSync(
    ...commandLine("npm", ["pack", "--silent", "--offline", "--pack-destination", modules]),
    { cwd: ROOT },
  );
  execFileSync("tar", ["-xzf", String(tarball).trim()], { cwd: modules });
  renameSync(path.join(modules, "package"), path.join(modules, "keyward"));

  const before = contentsOf(app);
  expect(add(app, [], path.join(modules, "keyward")).status).toBe(0);
  expectKitAdded(before, app);
});

test("in an app with src and no alias, the printed steps give starter files that compile and allow nothing", async () => {
  const { compilerOptions, ...tsconfig } = JSON.parse(NEW_APP["tsconfig.json"]);
  // Inside the project, where the app finds its packages.
  const app = appWith(
    {
      "tsconfig.json": JSON.stringify({ ...tsconfig, compilerOptions: { ...compilerOptions, paths: undefined } }),
      "app/layout.tsx": null,
      "app/page.tsx": null,
      "src/app/favicon.ico": "",
      "src/server/db.ts": `import type { PrismaClient } from "../../generated/prisma/client";
export const db = {} as PrismaClient;`,
    },
    inRoot(".variants"),
  );
  const { stdout } = add(app);
  expect(contentsOf(app)["src/lib/generated/authz/schema.ts"]).toContain("is a placeholder");
  writeFiles(app, {
    "prisma/schema.prisma": `${SCHEMA}${/generator authz \{[^}]+\}/.exec(stdout)[0]}\n`,
    "next.config.ts": ["const nextConfig = {};", ...stdout.match(/^ +(import|export).*withGuardCheck.*/gm)].join("\n"),
  });
  generateClient(path.join(app, "prisma/schema.prisma"), app);
  expect(typeCheck(app)).toMatchObject({ stdout: "", status: 0 });

  const { policies } = await import(pathToFileURL(path.join(app, "src/lib/policies.ts")).href);
  const decisions = policies.flatMap((policy) =>
    [null, { id: "1" }].flatMap((caller) => policy.actions.map((action) => policy.for(caller).canSome(action))),
  );
  expect(decisions).toEqual(Array(16).fill(false));
  expect(add(app).stdout).not.toMatch(/generator authz|withGuardCheck|cacheComponents|Import your Prisma client/);

  const [, ...args] = /npx (tsx .*)/.exec(stdout)[1].split(" ");
  const runTest = () =>
    spawnSync(process.execPath, [inPackage("tsx/dist/cli.mjs"), ...args], { cwd: app, encoding: "utf8" });
  expect(runTest()).toMatchObject({ status: 0, stdout: expect.stringContaining("pass 2") });
  const opened = contentsOf(app)
    ["src/lib/policies.ts"].replace("import { ", "$&allow, signedIn, ")
    .replace("() => []", '() => [allow("view", "member", signedIn)]');
  writeFiles(app, { "src/lib/policies.ts": opened });
  expect(runTest()).toMatchObject({ status: 1, stdout: expect.stringContaining("found    alice: view") });
});

test("the starter test uses the app's own runner, and isn't written beside the app's own policies", () => {
  const manifest = { ...JSON.parse(NEW_APP["package.json"]), devDependencies: { typescript: "*", vitest: "*" } };
  const withVitest = appWith({ "package.json": JSON.stringify(manifest) });
  expect(add(withVitest).stdout).toContain("npx vitest run lib/access.test.js");
  expect(contentsOf(withVitest)["lib/access.test.js"]).toContain('import { test } from "vitest";');

  const withPolicies = appWith({ "lib/policies.ts": "export const policies = [];" });
  add(withPolicies);
  expect(contentsOf(withPolicies)).not.toHaveProperty(["lib/access.test.js"]);
});

test.each([
  ["no Prisma client", {}],
  ["a Prisma client", { "lib/db.ts": "class PrismaClient { invoice = {}; }\nexport const db = new PrismaClient();" }],
])("an app with %s type-checks before any step, and its policies say which step is missing", async (_, files) => {
  const app = appWith({ "app/layout.tsx": null, ...files }, inRoot(".variants"));
  add(app);
  expect(typeCheck(app)).toMatchObject({ stdout: "", status: 0 });
  await expect(import(pathToFileURL(path.join(app, "lib/policies.ts")).href)).rejects.toThrow(
    "Add `generator authz` to prisma/schema.prisma, and run `npx prisma generate`.",
  );
});

test.each([{ "lib/generated/authz/schema.ts": "// generated" }, { "lib/policies.ts": 'import "../elsewhere";' }])(
  "it writes no placeholder, given %j",
  (files) => {
    const app = appWith(files);
    add(app);
    expect(contentsOf(app)["lib/generated/authz/schema.ts"]).toBe(files["lib/generated/authz/schema.ts"]);
  },
);

test("the step for a CommonJS next.config.js gives one that loads", () => {
  const app = appWith({
    "next.config.ts": null,
    "next.config.js": "const nextConfig = {};\nmodule.exports = nextConfig;",
  });
  const lines = add(app).stdout.match(/^ +(const|module).*withGuardCheck.*/gm);
  writeFiles(app, { "next.config.js": ["const nextConfig = {};", ...lines].join("\n") });
  const script = 'require("./next.config.js").experimental.authInterrupts';
  expect(execFileSync(process.execPath, ["-p", `String(${script})`], { cwd: app, encoding: "utf8" })).toBe("true\n");
});

test.each([
  ["lib/db/index.ts", "export const db = new PrismaClient();", 'import { db as prisma } from "./db/index";'],
  ["prisma/client.ts", "export default new PrismaClient();", 'import prisma from "../prisma/client";'],
  ["app/lib/prismadb.ts", "export const client = new PrismaClient();", 'client as prisma } from "../app/lib/prismadb"'],
  ["lib/prisma.ts", "export const prisma = new PrismaClient();", 'import { prisma } from "./prisma";'],
  ["lib/prisma.ts", "const prisma = new PrismaClient();\nexport default prisma;", 'import prisma from "./prisma";'],
  ["lib/db.ts", "const prisma = new PrismaClient();\nexport { prisma };", 'import { prisma } from "./db";'],
  ["db.ts", "export const db = new PrismaClient();", 'import { db as prisma } from "../db";'],
])("it finds the client in %s: %j", (file, text, line) => {
  const app = appWith({ [file]: text });
  add(app);
  expect(contentsOf(app)["lib/guards.ts"]).toContain(line);
});

test("--schema takes a folder, and the generator's output is relative to the file that will hold it", () => {
  const [settings, models] = SCHEMA.split("// model Retired {");
  const app = appWith({ "prisma/schema.prisma": null, "db/a/models.prisma": models, "db/b/main.prisma": settings });
  const { stdout } = add(app, ["--schema", "db"]);
  expect(stdout).toMatch(/Add this to db\/b\/main\.prisma[^}]+"\.\.\/\.\.\/lib\/generated\/authz"/);
  expect(contentsOf(app)["lib/policies.ts"]).toContain("[invoicePolicy, lineItemPolicy]");
});

test("a write that fails late takes back the new files and the replaced ones", () => {
  const app = appWith({ "lib/authz/rule.ts": "// my change", "lib/authz-next/view": "a file where a folder belongs" });
  expectRefusal(app, ["--force"], /lib\/authz-next\/view\/.* cannot be written/);
});

test.each([
  [{ "package.json": null }, [], /has no package\.json/],
  [{ "package.json": "{" }, [], /package\.json cannot be read/],
  [{ "package.json": "{}" }, [], /does not list "next"/],
  [{ "app/layout.tsx": null, "app/page.tsx": null }, [], /needs the App Router/],
  [{ "tsconfig.json": null }, [], /has no tsconfig\.json/],
  [{ "prisma/schema.prisma": null }, [], /no prisma\/schema\.prisma/],
  [{ "prisma/schema.prisma": "" }, [], /has no model/],
  [{ "lib/authz.ts": "" }, ["--force"], /lib\/authz\.ts would be imported in place/],
  [{ lib: "a file" }, [], /cannot be written/],
  [{}, ["--schema", "nowhere"], /no Prisma schema at nowhere/],
  [{}, ["--froce"], /--froce[^]*Usage/],
  [{}, ["some-folder"], /some-folder[^]*Usage/],
])("it says why and changes nothing, given %j and %j", (changes, args, message) => {
  expectRefusal(appWith(changes), args, message);
});

const asking = (dependencies) => ({
  "package.json": JSON.stringify({ dependencies: { next: "16", ...dependencies } }),
});
const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ version }) });

test.each(["5.22.0", "^5.22.0", "6.18.9", "~6.2.0", "6.9.x", "^4 || ^5", "8", "^8.0.0", "8.0.0-rc.1", "10.1.0"])(
  "it refuses an app that asks for Prisma %s, and names the versions",
  (range) => {
    const message = `supports Prisma 6.19 and every Prisma 7, but package.json asks for @prisma/client ${range}.`;
    expectRefusal(appWith(asking({ "@prisma/client": range })), [], message);
  },
);

test.each([
  ...["6.19.0", "~6.19.2", "7.0.0", "^7.4.2", "^6.0.0", "6", "6.x", "^5 || ^7", ">=5", "5 - 7"],
  ...["latest", "*", "catalog:", "workspace:*"],
])("it accepts an app that asks for Prisma %s", (range) => {
  expect(() => readApp(appWith(asking({ prisma: range, "@prisma/client": range })))).not.toThrow();
});

test("the installed version counts before the range, even if a monorepo has hoisted it", () => {
  const app = appWith(asking({ prisma: "^6.0.0" }), appWith(installed("prisma", "6.18.0")));
  expectRefusal(app, ["--force"], "but prisma 6.18.0 is installed.");
  writeFiles(app, { ...asking({ prisma: "^5.0.0" }), ...installed("prisma", "6.19.1") });
  expect(add(app).stdout).toContain("npm install @prisma/client@6.19.1 typescript\n");
  writeFiles(app, installed("@prisma/client", "8.0.0"));
  expectRefusal(app, [], "but @prisma/client 8.0.0 is installed.");
});

test.each(["14.2.30", "^14.0.0", "15.4.9", "~15.0.0", "15.4.0-canary.3"])("it refuses Next.js %s", (next) => {
  expectRefusal(
    appWith(asking({ next })),
    [],
    `supports Next.js 15.5 and later, but package.json asks for next ${next}.`,
  );
});

test.each(["15.5.0", "^15.0.0", "15", "16.0.0", "17.0.0", "canary"])("it accepts Next.js %s", (next) => {
  expect(() => readApp(appWith(asking({ next })))).not.toThrow();
});

test("it refuses an installed Next.js that is too old, whatever the range", () => {
  expectRefusal(
    appWith({ ...asking({ next: "^15.0.0" }), ...installed("next", "15.3.1") }),
    [],
    "next 15.3.1 is installed",
  );
});

const [TARGET, NULLS] = ['"target": "ES2017"', '"strictNullChecks": true'];

test.each([
  ['"target": "es5", "strict": true', "5", [TARGET]],
  ['"target": "ES6", "strict": true', "6", [TARGET]],
  ['"target": "es2016", "strict": false', "5", [TARGET, NULLS]],
  ['"paths": { "@/*": ["./*"] }, /* "target": "esnext", */ "strict": true, // "x"\n', "^5.8.0", [TARGET]],
  ['"target": "es2017", "strict": true, "strictNullChecks": false', "5", [NULLS]],
  ['"target": "es2017"', "6", [NULLS]],
  ['"strict": true', "6", undefined],
  ['"module": "nodenext", "strict": true', "5", undefined],
  ['"target": "ESNext", "strict": false, "strictNullChecks": true', "5", undefined],
])("given { %s } and TypeScript %s, it asks for %j", (options, typescript, expected) => {
  const app = readApp(appWith({ ...asking({ typescript }), "tsconfig.json": `{ "compilerOptions": { ${options} } }` }));
  for (const compiler of [findCompiler(ROOT), undefined]) {
    expect(tsconfigSteps(app, compiler)[0]?.match(/"\w+": [^,\n]+/g)).toEqual(expected);
  }
});

test("it follows `extends` in tsconfig.json, or says that it could not", () => {
  const files = {
    "tsconfig.json": '{ "extends": "./base.json" }',
    "base.json": '{ "compilerOptions": { "target": "es2020" } }',
  };
  expect(add(appWith(files)).stdout).toContain(
    `\n1. The kit won't type-check until you set this under "compilerOptions" in tsconfig.json:\n\n     ${NULLS}\n\n2. `,
  );
  expect(add(appWith(files), [], keywardWith()).stdout).toContain("unless the file that it extends already does");
});

test("it refuses to run in Keyward's own folder", () => {
  expect(add(ROOT)).toMatchObject({ status: 1, stderr: expect.stringContaining("Keyward's own folder") });
});
