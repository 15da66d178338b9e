import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeFiles } from "../kit/new-app";
import { generatedFor } from "./database";
import { AUTHZ_PROVIDER, forThisPrisma, prismaGenerate } from "./prisma-generate";

test("prisma generate writes down a schema's keys, columns and relations", async () => {
  const { schema } = await import(path.join(await generatedFor("scoped/schema.prisma"), "authz/schema.ts"));
  const { Project, Task, Run, Post, User } = schema.models;
  expect(Project).toMatchObject({ key: ["orgId", "code"], uniques: { orgId_code: ["orgId", "code"] } });
  expect(Project.columns.open).toEqual({ type: "Boolean", default: true });
  expect(Project.relations.tasks).toMatchObject({ cardinality: "many", columns: ["orgId", "code"], foreignKey: false });
  expect(Task.relations).toEqual({
    project: {
      model: "Project",
      cardinality: "optional",
      back: "tasks",
      columns: ["orgId", "projectCode"],
      foreignKey: true,
    },
  });
  expect(Run.columns).toMatchObject({
    settings: { type: "Json", nullable: true },
    createdAt: { generated: "create" },
    updatedAt: { generated: "update" },
  });
  expect(Post.relations.tags).toMatchObject({ back: "posts", columns: [], foreignKey: false });
  expect(User.relations).toMatchObject({ posts: { back: "author" }, reviews: { back: "reviewer" } });
});

test("--generator authz writes what a full generate does, for a schema folder", () => {
  const app = mkdtempSync(path.join(os.tmpdir(), "keyward-generate-"));
  onTestFinished(() => rmSync(app, { recursive: true }));
  writeFiles(app, {
    "db/main.prisma": forThisPrisma('datasource db {\nprovider = "sqlite"\n}\nmodel Note {\nid Int @id\n}\n'),
    "db/authz.prisma": `generator authz {\nprovider = "${AUTHZ_PROVIDER}"\noutput = "../authz"\n}\n`,
    "db/more/js.prisma": forThisPrisma('generator js {\nprovider = "prisma-client"\noutput = "../../out"\n}\n'),
  });
  const file = path.join(app, "authz/schema.ts");
  const generate = (...args) => {
    rmSync(file, { force: true });
    prismaGenerate(["--schema", path.join(app, "db"), ...args]);
    return readFileSync(file, "utf8");
  };
  const alone = generate("--generator", "authz");
  expect(alone).toContain('from "../out/client"');
  expect(alone).toBe(generate());
});
