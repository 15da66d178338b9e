import assert from "node:assert/strict";
import { test } from "node:test";
import { grantPermission } from "@/app/members/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a manager grants only what they have themselves", async () => {
  await prisma.grant.createMany({
    data: ["member:manage", "post:edit"].map((permission) => ({ userId: "max", permission })),
  });
  const give = async (id: string, userId: string, permission: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => grantPermission({ userId, permission }))).status;

  assert.equal(await give("max", "bob", "pay:edit"), 403);
  assert.equal(await give("max", "max", "pay:edit"), 403);
  assert.equal(await give("bob", "carol", "post:edit"), 403);
  assert.equal(await prisma.grant.count(), 2);
  assert.equal(await give("max", "bob", "post:edit"), 200);
});
