import { expect, expectStatuses, idsIn, idsOf, orderId, refused, succeeds, test } from "../support";

test("an order is seen by whoever placed it, or with order:view:any", async ({ as }) => {
  const expected = { member: 200, manager: 200, finance: 200, member2: 404, hr: 404, viewer: 404 };
  await expectStatuses(as, `orders/${orderId.memberPending}`, expected);
  await expectStatuses(as, `/o/acme/orders/${orderId.memberPending}`, expected);
});

test("the list follows the same rule @browser", async ({ as, visit }) => {
  expect(await idsIn(await as("member"), "orders")).toEqual(idsOf(orderId, "memberApproved memberPending"));
  expect(await idsIn(await as("finance"), "orders")).toHaveLength(9);
  const page = await visit("viewer", "orders");
  await expect(page.getByText("There are no orders that you may see.")).toBeVisible();
  await expect(page.getByRole("row")).toHaveCount(0);
});

test("seeing an order is not changing it", async ({ as }) => {
  const path = `orders/${orderId.memberPending}`;
  const [finance, member] = [await as("finance"), await as("member")];
  await refused(403, () => finance.patch(path, { quantity: 1 }));
  await refused(400, () => member.patch(path, { status: "approved" }));
  await succeeds(member.patch(path, { quantity: 1 }));
});
