import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { diffModels } from "@/scripts/database/diff";
import { generateClient } from "@/scripts/database/generate";
import { ROOT, inRoot } from "@/scripts/paths";
import { versionsOf } from "../released/formats";

const TODAY = readFileSync(inRoot("docs/core-alone.md"), "utf8");

const TRIAL = `
import { readFileSync } from "node:fs";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "./generated/client";
import { closeTicket, listTickets } from "./lib/tickets";

const adapter = new PrismaLibSql({ url: "file:desk.db" });
await (await adapter.connect()).executeScript(readFileSync("tables.sql", "utf8"));
const prisma = new PrismaClient({ adapter });
for (const data of [
  { workspaceId: 1, title: "assigned", assigneeId: 7 },
  { workspaceId: 1, title: "watched", assigneeId: 8, watchers: { create: { userId: 7 } } },
  { workspaceId: 1, title: "unassigned" },
  { workspaceId: 2, title: "elsewhere", assigneeId: 7 },
]) await prisma.ticket.create({ data });

const helper = { id: 7, workspaceId: 1, lead: false };
const lead = { id: 9, workspaceId: 1, lead: true };
const closing = [];
for (const id of [1, 1, 2, 3, 4]) closing.push(await closeTicket(prisma, helper, id).then(() => "done", (error) => error.message));
const titles = (tickets) => tickets.map(({ title }) => title);
console.log(JSON.stringify({
  helper: titles(await listTickets(prisma, helper)),
  lead: titles(await listTickets(prisma, lead)),
  closing,
  closed: titles(await prisma.ticket.findMany({ where: { closed: true } })),
}));
`;

describe.each(versionsOf("copying-the-core.md", TODAY))("the recipe of %s", (_, recipe) => {
  const project = mkdtempSync(path.join(os.tmpdir(), "keyward-recipe-"));
  const inProject = (...parts) => path.join(project, ...parts);
  const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

  function write(file, text) {
    mkdirSync(path.dirname(inProject(file)), { recursive: true });
    writeFileSync(inProject(file), text);
  }

  beforeAll(async () => {
    const compilerOptions = { strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler" };
    write("package.json", JSON.stringify({ type: "module" }));
    write(
      "tsconfig.json",
      JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck: true, noEmit: true }, include: ["lib"] }),
    );
    // Stands in for installing Prisma, and offers the project no other package.
    mkdirSync(inProject("node_modules"));
    symlinkSync(inRoot("node_modules/@prisma"), inProject("node_modules/@prisma"), "junction");

    for (const [, language, code] of recipe.matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
      if (language === "sh")
        execFileSync("sh", ["-ec", code], { cwd: project, env: { ...process.env, KEYWARD: ROOT } });
      else write(/^\/\/ (\S+)/.exec(code)[1], code);
    }
    generateClient(inProject("prisma/schema.prisma"));
    write("tables.sql", await diffModels("sqlite", null, readFileSync(inProject("prisma/schema.prisma"), "utf8")));
  });

  afterAll(() => rmSync(project, { recursive: true, force: true }));

  test("the copied core imports nothing outside itself", () => {
    const sources = readdirSync(inProject("lib/authz")).map((file) =>
      readFileSync(inProject("lib/authz", file), "utf8"),
    );
    const imported = [...sources.join("\n").matchAll(/\b(?:from|import|require)[ (]"([^"]+)"/g)].map(
      ([, name]) => name,
    );
    expect(imported).toContain("./condition");
    expect(imported.filter((name) => !/^\.\/[\w-]+$/.test(name))).toEqual([]);
  });

  test("the recipe type-checks", () => {
    expect(node(inRoot("node_modules/typescript/bin/tsc"))).toMatchObject({ stdout: "", status: 0 });
  });

  test("the recipe gives a working list filter and check", () => {
    write("trial.js", TRIAL);
    const { stdout, stderr, status } = node(inRoot("node_modules/tsx/dist/cli.mjs"), "trial.js");
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      helper: ["assigned", "watched"],
      lead: ["assigned", "watched", "unassigned"],
      closing: [
        "done",
        "This ticket is already closed.",
        "You can't close this ticket because you aren't a team lead and you aren't its assignee.",
        "There is no such ticket.",
        "There is no such ticket.",
      ],
      closed: ["assigned"],
    });
  });
});
