import assert from "node:assert/strict";
import { test } from "node:test";
import { PATCH } from "@/app/api/folders/[id]/route";
import { asSystem } from "@/lib/guards";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a share and a lock reach every folder below", async () => {
  // A plain Prisma client wouldn't write the paths.
  const system = asSystem("test data");
  await system.folder.create({ data: { id: "top", name: "Finance", shares: { create: { userId: "alice" } } } });
  await system.folder.create({ data: { id: "middle", name: "2030", parentId: "top" } });
  await system.folder.create({ data: { id: "bottom", name: "Q1", parentId: "middle" } });
  const rename = async (id: string, name: string): Promise<number> =>
    (await (await signedInAs(id)).route(PATCH, { method: "PATCH", params: { id: "bottom" }, body: { name } })).status;

  assert.equal(await rename("alice", "Spring"), 200);
  assert.equal(await rename("bob", "Mine"), 404);
  await prisma.folder.update({ where: { id: "top" }, data: { locked: true } });
  assert.equal(await rename("alice", "Summer"), 409);
  assert.equal((await prisma.folder.findUniqueOrThrow({ where: { id: "bottom" } })).name, "Spring");
});
