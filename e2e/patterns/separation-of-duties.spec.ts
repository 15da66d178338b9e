import { button, expect, go, orderId, productId, refused, succeeds, test } from "../support";

const approve = (api, name) => api.post(`orders/${orderId[name]}/approve`);

test("a manager approves another's order, and never her own @browser", async ({ visit, as }) => {
  const page = await visit("manager", `orders/${orderId.memberPending}`);
  await button(page, "Approve").click();
  await expect(page.getByRole("definition").first()).toHaveText("approved");

  await go(page, `orders/${orderId.managerPending}`);
  await expect(button(page, "Approve")).toHaveCount(0);
  const manager = await as("manager");
  expect((await refused(403, () => approve(manager, "managerPending"))).rule).toBe("own order");
});

test("neither an owner nor the superuser is above it", async ({ as }) => {
  for (const persona of ["owner", "root"]) {
    const api = await as(persona);
    const { id } = await succeeds(api.post("orders", { productId: productId.saw, quantity: 1 }), 201);
    await refused(403, () => api.post(`orders/${id}/approve`));
  }
});

test("of twenty approvals at once, exactly one succeeds", async ({ as }) => {
  const approvers = [await as("manager"), await as("admin")];
  const replies = await Promise.all(Array.from({ length: 20 }, (_, at) => approve(approvers[at % 2], "juniorPending")));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
});

test("what was approved cannot be changed afterwards", async ({ as }) => {
  const member = await as("member");
  await refused(409, () => member.patch(`orders/${orderId.memberApproved}`, { quantity: 9999 }));
});
