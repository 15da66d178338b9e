import assert from "node:assert/strict";
import { test } from "node:test";
import { createProject } from "@/app/projects/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a free plan has three projects, and an upgrade allows more", async () => {
  await prisma.org.create({ data: { id: "acme", memberships: { create: { userId: "olga" } } } });
  const olga = await signedInAs("olga");
  const create = async (): Promise<number> =>
    (await olga.action(() => createProject({ org: "acme", name: "Shop" }))).status;

  assert.deepEqual([await create(), await create(), await create(), await create()], [200, 200, 200, 403]);
  assert.equal(await prisma.project.count(), 3);

  await prisma.org.update({ where: { id: "acme" }, data: { plan: "team" } });
  assert.equal(await create(), 200);
});
