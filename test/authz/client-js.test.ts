import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { diffModels } from "@/scripts/database/diff";
import { inPackage, inRoot } from "@/scripts/paths";
import { NEW_APP, writeFiles } from "../kit/new-app";
import { isPrisma6, otherPrisma, prismaVersion } from "./other-prisma";
import { forThisPrisma, prismaGenerate } from "./prisma-generate";

// An app on the older generator, `prisma-client-js`, which writes its client into node_modules.

const SCHEMA = `generator client {
  provider = "prisma-client-js"
}
datasource db {
  provider = "sqlite"
}
model Note {
  id      Int    @id
  ownerId String
  text    String
}
`;

const app = mkdtempSync(path.join(otherPrisma, "app-"));
afterAll(() => rmSync(app, { recursive: true }));

const FILES = {
  "package.json": NEW_APP["package.json"],
  "tsconfig.json": NEW_APP["tsconfig.json"],
  "app/favicon.ico": "",
  "prisma/schema.prisma": forThisPrisma(SCHEMA),
  "lib/prisma.ts": `import { ${isPrisma6 ? "PrismaLibSQL" : "PrismaLibSql"} as Adapter } from "@prisma/adapter-libsql";
import { PrismaClient } from "@prisma/client";

export const prisma = new PrismaClient({ adapter: new Adapter({ url: ${JSON.stringify(`file:${app}/dev.db`)} }) });`,
  "lib/notes.ts": `import { allow, createAuthz } from "./authz";
import { createScope } from "./authz-prisma";
import { schema } from "./generated/authz/schema";
import { type Caller, me } from "./policies";
import { prisma } from "./prisma";

const policy = createAuthz<Caller | null>().withSchema(schema).policy("Note", (note) => [
  allow(["view", "create", "update"], "owner", note.ownerId.is(me.id)),
]);
export const scoped = createScope({ prisma, policies: [policy] });

export async function typed(db: ReturnType<typeof scoped>): Promise<[string, boolean, number]> {
  const note = await db.note.findUniqueOrThrow({ where: { id: 1 }, select: { text: true }, can: ["update"] });
  // @ts-expect-error: it was not selected
  void note.ownerId;
  // @ts-expect-error: there is no such column
  await db.note.findMany({ where: { title: "" } });
  // @ts-expect-error: a text is a string
  await db.note.update({ where: { id: 1 }, data: { text: 1 } });
  const { id } = await db.$transaction((tx) => tx.note.create({ data: { id: 1, ownerId: "ann", text: "" } }));
  return [note.text, note.can.update, id];
}`,
};

beforeAll(() => {
  writeFiles(app, FILES);
  const steps = execFileSync(process.execPath, [inRoot("bin/keyward.js"), "add"], { cwd: app, encoding: "utf8" });
  writeFiles(app, {
    "prisma/schema.prisma": `${forThisPrisma(SCHEMA)}${/generator authz \{[^}]+\}/.exec(steps)[0]}\n`,
  });
  prismaGenerate([], app);
});

test("these tests reach the version that was asked for", async () => {
  const { Prisma } = await import("@prisma/client");
  expect(Prisma.prismaVersion.client).toBe(prismaVersion);
});

test("the kit, the starter files, the generated schema and scoped calls type-check", () => {
  const tsc = spawnSync(process.execPath, [inPackage("typescript/bin/tsc")], { cwd: app, encoding: "utf8" });
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});

test("reads and writes follow the policy", async () => {
  const { prisma } = await import(path.join(app, "lib/prisma.ts"));
  const { scoped } = await import(path.join(app, "lib/notes.ts"));
  await prisma.$executeRawUnsafe(await diffModels("sqlite", null, SCHEMA));
  const [ann, bob] = ["ann", "bob"].map((id) => scoped({ id }).note);

  await ann.create({ data: { id: 1, ownerId: "ann", text: "Old" } });
  await ann.update({ where: { id: 1 }, data: { text: "New" } });
  await expect(bob.create({ data: { id: 2, ownerId: "ann", text: "" } })).rejects.toMatchObject({ status: 403 });
  await expect(bob.update({ where: { id: 1 }, data: { text: "" } })).rejects.toMatchObject({ status: 404 });
  expect(await ann.findMany()).toEqual([{ id: 1, ownerId: "ann", text: "New" }]);
  expect(await bob.findMany()).toEqual([]);
  await prisma.$disconnect();
});

test("--generator authz writes what a full generate does", () => {
  const file = path.join(app, "lib/generated/authz/schema.ts");
  const full = readFileSync(file, "utf8");
  rmSync(file);
  prismaGenerate(["--generator", "authz"], app);
  expect(readFileSync(file, "utf8")).toBe(full);
});
