import { v7 as uuid } from "uuid";
import {
  button,
  categoryId,
  expect,
  expectStatuses,
  go,
  idsOf,
  orgId,
  prisma,
  productId,
  succeeds,
  test,
  userId,
} from "../support";

/** A thousand categories, all newer than the demo's. */
function addCategories() {
  const names = Array.from({ length: 1000 }, (_, at) => `Aisle ${at}`);
  return prisma().category.createMany({
    data: names.map((name) => ({ id: uuid(), orgId: orgId.acme, name, search: name.toUpperCase() })),
  });
}

const optionsOf = (menu) => menu.getByRole("option").allTextContents();

test("among a thousand categories, the menu names the current one and finds any other", async ({ visit }) => {
  await addCategories();
  const page = await visit("manager", `products/${productId.tent}/edit`);
  const menu = page.getByRole("combobox", { name: "Category" });
  await expect(menu.locator(":checked")).toHaveText("Camping");

  await button(page, "Show more choices").click();
  await expect(menu.locator("option", { hasText: "Aisle 850" })).toHaveCount(1);
  await page.getByLabel("Search the choices").fill("tóols");
  await menu.selectOption({ label: "Tools" });
  await page.getByLabel("Search the choices").fill("");
  await button(page, "Save").click();
  await expect(page.getByRole("definition")).toContainText(["$249.00", "Tools"]);
});

test("boxes found by a search are saved together with those that were ticked before", async ({ visit, as }) => {
  await addCategories();
  const page = await visit("admin", `admin/members/${userId.editor}`);
  const boxes = page.getByRole("group", { name: "Categories" });
  await boxes.getByLabel("Search the choices").fill("cloth");
  await boxes.getByLabel("Clothing").check();
  await boxes.getByLabel("Search the choices").fill("aisle 7");
  await expect(boxes.getByLabel("Camping")).toBeChecked();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Saved");
  const { categoryIds } = await succeeds((await as("admin")).get(`members/${userId.editor}`));
  expect(categoryIds.sort()).toEqual(idsOf(categoryId, "camping clothing"));
});

test("a picker's search shows nothing that its list would not", async ({ as, office }) => {
  const labels = async (persona, path) =>
    (await (await as(persona)).all(`/o/acme/choices/${path}`)).map(({ label }) => label).sort();
  expect(await labels("member", "givable-accounts")).toEqual(["Purchasing card"]);
  expect(await labels("editor", `product-categories?about=${productId.tent}`)).toEqual(["Camping"]);
  expect(await labels("admin", "records?about=room")).toEqual(["Front desk"]);
  expect(await labels("junior", "orderable-products?q=knife")).toEqual([]);
  expect(await labels("member", "orderable-products?q=knife")).toEqual(["Bushcraft knife ($69.00)"]);
  expect(await labels("consultant", "people?q=greta")).toEqual([]);

  await expectStatuses(as, "/o/acme/choices/records?about=post", { admin: 200, member: 403, globexOwner: 404 });
  await expectStatuses(as, "/o/acme/choices/constructor", { admin: 404 });
  await office.rule("GET categories", ["manager"]);
  await expectStatuses(as, "/o/acme/choices/product-categories", { manager: 200, member: 403 });
});

test("a picker of people marks who is suspended, and tells namesakes apart by what one may read", async ({ visit }) => {
  await prisma().user.update({ where: { id: userId.viewer }, data: { name: "Mei Tanaka", search: "MEI TANAKA" } });
  const admin = await visit("admin", `people/${userId.junior}`);
  expect(await optionsOf(admin.getByRole("combobox", { name: "Manager" }))).toEqual(
    expect.arrayContaining([
      "Mei Tanaka (member@acme.test)",
      "Mei Tanaka (viewer@acme.test)",
      "Sven Berger (suspended)",
    ]),
  );

  const boxes = (await visit("junior", "rooms/new")).getByRole("group", { name: "Participants" });
  const namesakes = await boxes.getByText("Mei Tanaka").allTextContents();
  expect(new Set(namesakes).size).toBe(2);
  expect(namesakes.join()).not.toMatch(/@|Buyer|Support agent/);
  await expect(boxes.getByLabel("Sven Berger (suspended)")).toBeVisible();
});

test("choices that share a name are told apart", async ({ visit, as, office }) => {
  await office.role("finance", { name: "Viewer" });
  await succeeds((await as("admin")).post("categories", { name: "Tools" }), 201);
  const page = await visit("admin", "admin/invitations");
  await expect(page.getByRole("checkbox", { name: "Viewer", exact: true })).toHaveAttribute("value", "viewer");
  await expect(page.getByRole("checkbox", { name: "Viewer (finance)" })).toHaveAttribute("value", "finance");

  await go(page, "admin/roles");
  await expect(page.getByLabel("person:view:pay for Viewer (finance)")).toBeChecked();
  await go(page, "products/new");
  const tools = (await optionsOf(page.getByRole("combobox", { name: "Category" }))).filter((one) => /^Tools/.test(one));
  expect(new Set(tools).size).toBe(2);
});

test("a menu of routes starts with none chosen, and Enter takes the first match @any-database", async ({ visit }) => {
  const page = await visit("owner", "admin/route-rules");
  const menu = page.getByLabel("Route", { exact: true });
  await page.getByRole("checkbox", { name: "Admin" }).check();
  await button(page, "Add rule").click();
  await expect(menu).toHaveAccessibleDescription("Required.");

  await page.getByLabel("Search the choices").pressSequentially("delete products");
  await page.keyboard.press("Enter");
  await expect(menu).toHaveValue("DELETE products/[id]");
});
