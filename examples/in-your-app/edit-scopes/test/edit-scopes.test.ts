import assert from "node:assert/strict";
import { test } from "node:test";
import { editProduct } from "@/app/products/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("an editor edits within their category, and can't move another's product out of it", async () => {
  await prisma.user.createMany({ data: [{ id: "elena", role: "editor", category: "camping" }, { id: "bob" }] });
  const tent = await prisma.product.create({ data: { name: "Tent", category: "camping", creatorId: "alice" } });
  const edit = async (id: string, category: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => editProduct({ id: tent.id, name: "Dome", category }))).status;

  assert.equal(await edit("bob", "camping"), 403);
  assert.equal(await edit("elena", "toys"), 403);
  assert.deepEqual(await prisma.product.findFirst(), tent);
  assert.equal(await edit("elena", "camping"), 200);
});
