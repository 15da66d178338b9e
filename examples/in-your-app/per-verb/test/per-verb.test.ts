import assert from "node:assert/strict";
import { test } from "node:test";
import { DELETE, GET, PATCH } from "@/app/api/products/[id]/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("anyone reads, an editor changes, and only an admin deletes", async () => {
  await prisma.user.createMany({
    data: [{ id: "bob" }, { id: "elena", role: "editor" }, { id: "carol", role: "admin" }],
  });
  await prisma.product.create({ data: { id: "tent", name: "Tent" } });
  const rename = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).route(PATCH, { method: "PATCH", params: { id: "tent" }, body: { name: "Dome" } }))
      .status;

  assert.equal(await rename("bob"), 403);
  assert.equal((await prisma.product.findFirstOrThrow()).name, "Tent");
  assert.equal(await rename("elena"), 200);

  const params = { id: "tent" };
  assert.equal((await (await signedInAs("elena")).route(DELETE, { method: "DELETE", params })).status, 403);
  assert.equal((await callWith({}).route(GET, { params })).status, 200);
  assert.equal((await (await signedInAs("carol")).route(DELETE, { method: "DELETE", params })).status, 204);
});
