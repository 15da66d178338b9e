import path from "node:path";
import { expect, test } from "vitest";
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
