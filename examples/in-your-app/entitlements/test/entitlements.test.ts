import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/orgs/[org]/export/route";
import { createProject } from "@/app/projects/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a free plan has three projects and no export, and an upgrade lifts both limits", async () => {
  await prisma.org.create({ data: { id: "acme", memberships: { create: { userId: "olga" } } } });
  const olga = await signedInAs("olga");
  const create = async (): Promise<number> =>
    (await olga.action(() => createProject({ org: "acme", name: "Shop" }))).status;

  assert.deepEqual([await create(), await create(), await create(), await create()], [200, 200, 200, 403]);
  assert.equal(await prisma.project.count(), 3);
  assert.equal((await olga.route(GET, { params: { org: "acme" } })).status, 403);

  await prisma.org.update({ where: { id: "acme" }, data: { plan: "team" } });
  assert.equal(await create(), 200);
  assert.equal((await olga.route(GET, { params: { org: "acme" } })).status, 200);
});
