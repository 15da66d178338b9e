import { expect, expectStatuses, postId, productId, refused, roomId, succeeds, test } from "../support";

test("the superuser passes every allow, in organizations that they do not belong to", async ({ as }) => {
  const root = await as("root");
  for (const path of [
    "reports/payroll",
    `rooms/${roomId.leadership}`,
    `/api/orgs/globex/posts/${postId.globexDraft}`,
  ]) {
    expect(await root.status(path), path).toBe(200);
  }
  await expectStatuses(as, `rooms/${roomId.leadership}`, { admin: 404 });
});

test("every deny still binds them, and so does the tenant", async ({ as }) => {
  const root = await as("root");
  await refused(403, () => root.post("feedback", { body: "Hello" }));
  await refused(403, () => root.patch(`products/${productId.lantern}`, { name: "Lamp" }));
  await refused(403, () => root.post("orders", { productId: productId.knife, quantity: 1 }));
  await refused(404, () => root.get(`posts/${postId.globexDraft}`));
});

test("what they do is marked in the audit log @browser", async ({ as, visit }) => {
  await succeeds((await as("root")).patch(`posts/${postId.welcome}`, { title: "Welcome" }));
  const page = await visit("admin", "admin/audit?kind=change");
  await expect(page.getByRole("row", { name: "Robin Root edited the post Welcome" }).first()).toContainText(
    "Superuser",
  );
});
