import { button, expect, heading, link, productId, test, userId } from "../support";

test("the menu holds exactly the pages that open @any-database", async ({ visit }) => {
  const menuOf = (page) =>
    page
      .getByRole("navigation", { name: "Main" })
      .getByRole("link")
      .evaluateAll((all) => all.map((one) => one.pathname));
  const everything = new Set([...(await menuOf(await visit("root", ""))), "/o/acme/feedback/new"]);
  expect(everything.size).toBeGreaterThanOrEqual(24);
  for (const persona of ["viewer", "hr", "trainee", "admin"]) {
    const page = await visit(persona, "");
    const menu = await menuOf(page);
    for (const path of new Set([...everything, ...menu])) {
      expect((await page.request.get(path)).status(), `${persona} at ${path}`).toBe(menu.includes(path) ? 200 : 403);
    }
  }
});

test("a button shows only to those whom the server would obey @any-database", async ({ visit }) => {
  const admin = await visit("admin", `products/${productId.tent}`);
  await expect(button(admin, "Delete")).toBeVisible();
  const viewer = await visit("viewer", `products/${productId.tent}`);
  await expect(heading(viewer, "Trail tent")).toBeVisible();
  await expect(button(viewer, "Delete")).toHaveCount(0);
  await expect(link(viewer, "Edit")).toHaveCount(0);
});

test("X-ray outlines each hidden control and field, with its reason @any-database", async ({ visit }) => {
  const page = await visit("hr", `people/${userId.member}`);
  await expect(page.getByRole("note")).toHaveCount(0);
  await page.getByRole("switch", { name: "X-ray" }).click();
  await expect(page.getByRole("note", { name: "Hidden: Annual salary" })).toContainText("person:view:pay");
  await expect(page.getByRole("note", { name: "Hidden: Roles" })).toContainText("role:manage");
  expect(await page.content()).not.toMatch(/58,?900/);
});
