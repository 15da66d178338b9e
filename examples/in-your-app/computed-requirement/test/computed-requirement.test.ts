import assert from "node:assert/strict";
import { test } from "node:test";
import { placeOrder } from "@/app/orders/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only someone known to be 18 orders an age-restricted product", async () => {
  await prisma.user.createMany({
    data: [
      { id: "adult", birthDate: new Date("1990-05-01") },
      { id: "child", birthDate: new Date() },
      { id: "unknown" },
    ],
  });
  await prisma.product.create({ data: { id: "knife", ageRestricted: true } });
  const order = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => placeOrder({ productId: "knife" }))).status;

  assert.equal(await order("child"), 403);
  assert.equal(await order("unknown"), 403);
  assert.equal(await prisma.order.count(), 0);
  assert.equal(await order("adult"), 200);
});
