import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inRoot } from "@/scripts/paths";
import { generatedFor } from "./database";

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

/** Sends the generator one request, as Prisma does. Paths are within a new folder. */
function generate({ provider, output = "client", config = {}, isCustomOutput = true }) {
  const folder = mkdtempSync(path.join(process.env.KEYWARD_DATA_DIR, "generator-"));
  const params = {
    generator: { output: { value: path.join(folder, "authz") } },
    otherGenerators: [
      { provider: { value: provider }, output: { value: path.join(folder, output) }, config, isCustomOutput },
    ],
    dmmf: { datamodel: { models: [] } },
  };
  const input = `${JSON.stringify({ id: 1, method: "generate", params })}\n`;
  const { stderr } = spawnSync(process.execPath, [inRoot("lib/authz-prisma/generator.mjs")], {
    input,
    encoding: "utf8",
  });
  return { reply: JSON.parse(stderr), source: () => readFileSync(path.join(folder, "authz/schema.ts"), "utf8") };
}

test.each([
  [{ provider: "prisma-client" }, "../client/client"],
  [{ provider: "prisma-client", output: "authz/inner" }, "./inner/client"],
  [{ provider: "prisma-client", config: { importFileExtension: "js" } }, "../client/client.js"],
  [{ provider: "prisma-client-js", isCustomOutput: false }, "@prisma/client"],
])("the types of %j are imported from %s", (client, from) => {
  const { reply, source } = generate(client);
  expect(reply).toEqual({ jsonrpc: "2.0", id: 1, result: null });
  expect(source()).toContain(`import type { Prisma } from "${from}";`);
});

test("a schema without a client is an error that says what to add", () => {
  expect(generate({ provider: "other" }).reply.error.message).toMatch(
    /needs a generator whose provider is "prisma-client"/,
  );
});
