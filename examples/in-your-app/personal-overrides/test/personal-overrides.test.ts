import assert from "node:assert/strict";
import { test } from "node:test";
import { PATCH } from "@/app/api/products/[id]/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a grant adds a permission, and a deny takes one away", async () => {
  await prisma.user.createMany({ data: [{ id: "bob" }, { id: "elena", role: "editor" }] });
  await prisma.override.createMany({
    data: [
      { userId: "bob", permission: "product:edit", granted: true },
      { userId: "elena", permission: "product:edit", granted: false },
    ],
  });
  await prisma.product.create({ data: { id: "tent", name: "Tent" } });
  const rename = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).route(PATCH, { method: "PATCH", params: { id: "tent" }, body: { name: "Dome" } }))
      .status;

  assert.equal(await rename("elena"), 403);
  assert.equal((await prisma.product.findFirstOrThrow()).name, "Tent");
  assert.equal(await rename("bob"), 200);
});
