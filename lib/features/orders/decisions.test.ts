import { beforeEach, expect, test } from "vitest";
import { prisma } from "@/lib/db/prisma";
import { userId } from "@/lib/demo/personas";
import { categoryId, orderId, productId } from "@/lib/demo/trade";
import { api, withDemo } from "@/test/calls";
import { reseed, watchChanges } from "@/test/database";

withDemo();
beforeEach(reseed);

const product = (id, changes) => api("manager", "PATCH products/[id]", id, changes);
const approve = (id) => api("manager", "POST orders/[id]/approve", id);

async function refused(work, expected) {
  const changes = await watchChanges();
  await expect(work()).rejects.toMatchObject(expected);
  expect(await changes()).toEqual([]);
}

test("an order, or more of one, is refused at a price that its buyer didn't see", async () => {
  await product(productId.flask, { priceCents: 3500 });
  const conflict = { status: 409, message: expect.stringContaining("now costs $35.00, not $29.00") };
  const order = (expectedPriceCents) =>
    api("member", "POST orders", {}, { productId: productId.flask, quantity: 1, expectedPriceCents });
  const change = (quantity, expectedPriceCents) =>
    api("member", "PATCH orders/[id]", orderId.memberPending, { quantity, expectedPriceCents });
  await refused(() => order(2900), conflict);
  await refused(() => change(30, 2900), conflict);
  expect([(await change(20, 2900)).priceCents, (await change(30, 3500)).priceCents]).toEqual([2900, 3500]);
  expect([(await order(3500)).priceCents, (await order(undefined)).priceCents]).toEqual([3500, 3500]);
});

test("a product that becomes 18+ isn't approved for someone younger, even once it is deleted", async () => {
  const tooYoung = { status: 403, details: { rule: "age limit" } };
  const { id: adults } = await api("member", "POST orders", {}, { productId: productId.socks, quantity: 1 });
  await product(productId.socks, { ageRestricted: true });
  expect(await api("manager", "GET orders/[id]", orderId.juniorPending)).toMatchObject({
    productNow: { ageRestricted: true },
    can: { approve: false, reject: true },
  });
  await refused(() => approve(orderId.juniorPending), tooYoung);
  await api("admin", "DELETE products/[id]", productId.socks);
  await refused(() => approve(orderId.juniorPending), tooYoung);
  expect((await approve(adults)).status).toBe("approved");

  await api("hr", "PATCH people/[id]", userId.junior, { birthDate: null });
  await refused(() => approve(orderId.juniorPending), tooYoung);
  await api("hr", "PATCH people/[id]", userId.junior, { birthDate: "2000-02-29" });
  expect((await prisma().membership.findFirst({ where: { userId: userId.junior } })).adultFrom).toEqual(
    new Date("2018-03-01"),
  );
  expect((await approve(orderId.juniorPending)).status).toBe("approved");
});

test("a change that an approver should know of gives the order a new version, and a new price doesn't", async () => {
  const version = async () => (await api("manager", "GET orders/[id]", orderId.member2Pending)).version;
  const versions = [await version()];
  for (const changes of [{ priceCents: 1 }, { ageRestricted: true }, { archived: true }, null]) {
    await (changes ? product(productId.saw, changes) : api("admin", "DELETE products/[id]", productId.saw));
    versions.push(await version());
  }
  expect(versions).toEqual([1, 1, 2, 3, 4]);
});

test("the Sales report has one row for each product, whatever it is or was called", async () => {
  const sell = async (id) => approve((await api("member", "POST orders", {}, { productId: id, quantity: 1 })).id);
  const stoves = async () =>
    (await api("manager", "GET reports/[name]", { name: "sales" })).rows.filter(([name]) => /stove/.test(name));
  const twin = await api(
    "manager",
    "POST products",
    {},
    { name: "Pocket stove", priceCents: 1000, categoryId: categoryId.tools },
  );
  await sell(twin.id);
  expect(await stoves()).toEqual([
    ["Pocket stove (Camping, $44.95)", 12, 53_940],
    ["Pocket stove (Tools, $10.00)", 1, 1000],
  ]);

  await product(productId.stove, { name: "Mini stove" });
  expect((await stoves())[0]).toEqual(["Mini stove", 12, 53_940]);
  await sell(productId.stove);
  for (const id of [productId.stove, twin.id]) await api("admin", "DELETE products/[id]", id);
  expect(await stoves()).toEqual([
    ["Mini stove", 13, 58_435],
    ["Pocket stove", 1, 1000],
  ]);
});
