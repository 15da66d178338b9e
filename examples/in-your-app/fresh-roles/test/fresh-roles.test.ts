import assert from "node:assert/strict";
import { test } from "node:test";
import Admin from "@/app/admin/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a demotion and a suspension hold on the next request, with the same cookie", async () => {
  await prisma.user.create({ data: { id: "carol", role: "admin" } });
  const carol = await signedInAs("carol");
  assert.equal((await carol.page(Admin)).status, 200);

  await prisma.user.update({ where: { id: "carol" }, data: { role: "member" } });
  assert.equal((await carol.page(Admin)).status, 403);

  await prisma.user.update({ where: { id: "carol" }, data: { role: "admin", active: false } });
  assert.equal((await carol.page(Admin)).status, 401);
});
