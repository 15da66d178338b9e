import assert from "node:assert/strict";
import { test } from "node:test";
import { approveOrder } from "@/app/orders/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("another manager approves an order, once", async () => {
  await prisma.user.createMany({
    data: [
      { id: "max", role: "manager" },
      { id: "mia", role: "manager" },
    ],
  });
  await prisma.order.create({ data: { id: "desk", buyerId: "max" } });
  const approve = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => approveOrder({ id: "desk" }))).status;

  assert.equal(await approve("max"), 403);
  assert.equal((await prisma.order.findFirstOrThrow()).approved, false);
  assert.equal(await approve("mia"), 200);
  assert.equal(await approve("mia"), 409);
});
