import { button, categoryId, expect, link, productId, refused, succeeds, test, userId } from "../support";

const path = (name) => `products/${productId[name]}`;

test("a product is edited by its creator, by an editor of its category, or with product:edit:any", async ({ as }) => {
  const cases = { member: ["flask", "tent"], editor: ["tent", "saw"], manager: ["torch"], viewer: [null, "flask"] };
  for (const [persona, [open, closed]] of Object.entries(cases)) {
    const api = await as(persona);
    if (open) await succeeds(api.patch(path(open), { priceCents: 100 }));
    if (closed) await refused(403, () => api.patch(path(closed), { priceCents: 1 }));
  }
});

test("the rule holds before and after the edit", async ({ as }) => {
  const editor = await as("editor");
  await refused(403, () => editor.patch(path("tent"), { categoryId: categoryId.tools }));
  await refused(403, () => editor.patch(path("tent"), { categoryId: null }));
  await refused(403, () => editor.patch(path("saw"), { categoryId: categoryId.camping }));
  await refused(400, () => editor.patch(path("tent"), { creatorId: userId.editor }));
  // Its creator may edit it wherever it is.
  await succeeds((await as("member")).patch(path("flask"), { categoryId: categoryId.tools }));
});

test("an archived product can only be restored or deleted @browser", async ({ as, visit }) => {
  const owner = await as("owner");
  expect((await refused(403, () => owner.patch(path("lantern"), { name: "Lamp" }))).rule).toBe("archived");
  await refused(403, () => owner.patch(path("lantern"), { archived: false, name: "Lamp" }));
  const stranger = await as("member2");
  await refused(403, () => stranger.patch(path("lantern"), { archived: false }));

  const page = await visit("member", path("lantern"));
  await expect(link(page, "Edit")).toHaveCount(0);
  await button(page, "Restore").click();
  await expect(link(page, "Edit")).toBeVisible();
  await succeeds(owner.patch(path("lantern"), { archived: true }));
  await succeeds(owner.delete(path("lantern")), 204);
});
