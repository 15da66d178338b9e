import assert from "node:assert/strict";
import { test } from "node:test";
import Shared from "@/app/shared/[secret]/page";
import { callWith } from "@/lib/authz-next/testing";
import { makeLink } from "@/lib/links";
import { prisma } from "@/lib/prisma";

test("a link opens its document until it expires, or its maker loses it", async () => {
  await prisma.document.create({ data: { id: "plan", text: "Sell more", ownerId: "alice" } });
  await assert.rejects(makeLink("bob", "plan"), { status: 404 });
  assert.equal(await prisma.shareLink.count(), 0);
  const open = async (secret: string): Promise<number> =>
    (await callWith({}).page(Shared, { params: { secret } })).status;

  const old = await makeLink("alice", "plan");
  await prisma.shareLink.updateMany({ data: { expiresAt: new Date(0) } });
  const secret = await makeLink("alice", "plan");
  assert.deepEqual([await open(secret), await open(old), await open("guess")], [200, 404, 404]);

  await prisma.document.update({ where: { id: "plan" }, data: { ownerId: "carol" } });
  assert.equal(await open(secret), 404);
});
