import { execFileSync, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { generateClient } from "@/scripts/database/generate";
import { commandLine } from "@/scripts/launch/run";
import { filesIn } from "@/scripts/launch/stamp";
import { ROOT, inPackage, inRoot } from "@/scripts/paths";
import { NEW_APP, writeFiles } from "./new-app";

const SCHEMA = `generator client {
  provider = "prisma-client"
  output   = "../generated/prisma"
}
datasource db {
  provider = "sqlite"
}
// model Retired {
model Invoice {
  id Int @id
}
model LineItem {
  id Int @id
}
`;

const KIT = filesIn("lib/authz", "lib/authz-prisma", "lib/authz-next").filter((file) => !file.includes(".test."));

/** A new app with some files replaced, or left out where given as null. */
function appWith(changes = {}, parent = os.tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const app = mkdtempSync(path.join(parent, "keyward add "));
  onTestFinished(() => rmSync(app, { recursive: true }));
  const files = Object.entries({ ...NEW_APP, "prisma/schema.prisma": SCHEMA, ...changes });
  writeFiles(app, Object.fromEntries(files.filter(([, text]) => text !== null)));
  return app;
}

function add(cwd, args = [], keyward = ROOT) {
  const command = [path.join(keyward, "bin/keyward.js"), "add", ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
}

/** Each file's text, and null for each folder. */
function contentsOf(app) {
  const textOf = (file) => (statSync(file).isFile() ? readFileSync(file, "utf8") : null);
  return Object.fromEntries(readdirSync(app, { recursive: true }).map((name) => [name, textOf(path.join(app, name))]));
}

function expectKitAdded(before, app) {
  const added = Object.entries(contentsOf(app)).filter(([name, text]) => text !== null && before[name] !== text);
  expect(Object.fromEntries(added)).toEqual({
    ...Object.fromEntries(KIT.map((file) => [file, readFileSync(inRoot(file), "utf8")])),
    "lib/policies.ts": expect.stringContaining("[invoicePolicy, lineItemPolicy]"),
    "lib/guards.ts": expect.stringContaining("createGuards("),
  });
}

function expectRefusal(app, args, message) {
  const before = contentsOf(app);
  const { status, stderr } = add(app, args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect(contentsOf(app)).toEqual(before);
}

test("it copies the kit without its tests, writes two starter files, and touches nothing else", () => {
  const app = appWith();
  const before = contentsOf(app);
  const { status, stdout } = add(app);
  expect(status).toBe(0);
  expectKitAdded(before, app);
  for (const step of ["generator authz", "from lib/prisma.ts", "withGuardCheck(", "Remove cacheComponents"]) {
    expect(stdout).toContain(step);
  }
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
  writeFiles(app, {
    "prisma/schema.prisma": `${SCHEMA}${/generator authz \{[^}]+\}/.exec(stdout)[0]}\n`,
    "next.config.ts": ["const nextConfig = {};", ...stdout.match(/^ +(import|export).*withGuardCheck.*/gm)].join("\n"),
  });
  generateClient(path.join(app, "prisma/schema.prisma"), app);
  const tsc = spawnSync(process.execPath, [inPackage("typescript/bin/tsc")], { cwd: app, encoding: "utf8" });
  expect(tsc).toMatchObject({ stdout: "", status: 0 });

  const { policies } = await import(pathToFileURL(path.join(app, "src/lib/policies.ts")).href);
  const decisions = policies.flatMap((policy) =>
    [null, { id: "1" }].flatMap((caller) => policy.actions.map((action) => policy.for(caller).canSome(action))),
  );
  expect(decisions).toEqual(Array(16).fill(false));
  expect(add(app).stdout).not.toMatch(/generator authz|withGuardCheck|cacheComponents|Export your Prisma client/);
});

test.each([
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

test("a changed file of the kit is replaced only with --force, and the app's own files never are", () => {
  const app = appWith();
  add(app);
  const own = { "lib/policies.ts": "// my rules", "lib/guards.ts": "// my guards", "lib/authz/mine.ts": "// mine" };
  const withCrlf = contentsOf(app)["lib/authz/index.ts"].replaceAll("\n", "\r\n");
  writeFiles(app, { ...own, "lib/authz/index.ts": withCrlf });
  const upToDate = contentsOf(app);
  expect(add(app)).toMatchObject({ status: 0, stdout: expect.stringContaining("The kit is up to date.") });
  expect(contentsOf(app)).toEqual(upToDate);

  writeFileSync(path.join(app, "lib/authz/rule.ts"), "// my change");
  rmSync(path.join(app, "lib/authz/access.ts"));
  expectRefusal(app, [], /differ.*\n {2}lib\/authz\/rule\.ts\nTo replace them, add --force/);
  expect(add(app, ["--force"]).stdout).toContain("Replaced lib/authz/rule.ts.");
  expect(contentsOf(app)).toEqual(upToDate);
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
  expect(add(appWith(asking({ prisma: range, "@prisma/client": range })))).toMatchObject({ status: 0, stderr: "" });
});

test("the installed version counts before the range, even if a monorepo has hoisted it", () => {
  const app = appWith(asking({ prisma: "^6.0.0" }), appWith(installed("prisma", "6.18.0")));
  expectRefusal(app, ["--force"], "but prisma 6.18.0 is installed.");
  writeFiles(app, { ...asking({ prisma: "^5.0.0" }), ...installed("prisma", "6.19.1") });
  expect(add(app).stdout).toContain("npm install @prisma/client@6.19.1 typescript\n");
  writeFiles(app, installed("@prisma/client", "8.0.0"));
  expectRefusal(app, [], "but @prisma/client 8.0.0 is installed.");
});

test("it refuses to run in Keyward's own folder", () => {
  expect(add(ROOT)).toMatchObject({ status: 1, stderr: expect.stringContaining("Keyward's own folder") });
});
