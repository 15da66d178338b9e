import assert from "node:assert/strict";
import { test } from "node:test";
import { PATCH } from "@/app/api/products/[id]/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("an admin can do what an editor can, and a member cannot", async () => {
  await prisma.user.createMany({ data: [{ id: "bob" }, { id: "carol", role: "admin" }] });
  await prisma.product.create({ data: { id: "tent", name: "Tent" } });
  const rename = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).route(PATCH, { method: "PATCH", params: { id: "tent" }, body: { name: "Dome" } }))
      .status;

  assert.equal(await rename("bob"), 403);
  assert.equal((await prisma.product.findFirstOrThrow()).name, "Tent");
  assert.equal(await rename("carol"), 200);
});
