import { button, expect, expectStatuses, link, productId, refused, replay, succeeds, test } from "../support";

const product = `products/${productId.saw}`;

test("a rule stops the API call and the page's action, and hides the button @browser", async ({ visit, as }) => {
  const owner = await visit("owner", "admin/route-rules");
  await owner.getByLabel("Route", { exact: true }).selectOption("DELETE products/[id]");
  await owner.getByRole("checkbox", { name: "Owner" }).check();
  await button(owner, "Add rule").click();
  await expect(link(owner, "Delete one product")).toBeVisible();

  const admin = await as("admin");
  expect((await refused(403, () => admin.delete(product))).rule).toBe("route rule");
  await refused(403, () => replay(admin, "deleteProduct", { params: { org: "acme", id: productId.saw } }));
  expect((await admin.get(product)).body.can).toMatchObject({ update: true, delete: false });
  const page = await visit("admin", product);
  await expect(link(page, "Edit")).toBeVisible();
  await expect(button(page, "Delete")).toHaveCount(0);
  await succeeds((await as("owner")).delete(product), 204);
});

test("it holds for HEAD, a trailing slash and percent-encoding", async ({ as, office }) => {
  await office.rule("GET products/[id]", ["manager"]);
  await office.rule("DELETE products/[id]", ["owner"]);
  const admin = await as("admin");
  const id = productId.saw;
  for (const spelling of [
    `products/${id}`,
    `products/${id}/`,
    `%70roducts/${id}`,
    `products/%30${id.slice(1)}`,
    `products//${id}`,
  ]) {
    for (const method of ["GET", "HEAD", "DELETE"])
      await refused(403, () => admin.send(method, spelling, { redirect: "follow" }));
    await refused(403, () => admin.send("GET", `/o/acme/${spelling}`, { redirect: "follow" }));
  }
  await expectStatuses(as, `/o/acme/${product}`, { manager: 200 });
});

test("it only narrows", async ({ as, office }) => {
  await office.rule("DELETE products/[id]", ["viewer"]);
  const viewer = await as("viewer");
  await refused(403, () => viewer.delete(product));
});

test("it cannot lock an owner out of administration", async ({ as, office }) => {
  const { id } = await office.rule("DELETE route-rules/[id]", ["viewer"]);
  await office.rule("GET route-rules", ["viewer"]);
  await expectStatuses(as, "/o/acme/admin/route-rules", { owner: 200, admin: 403 });
  await succeeds((await as("owner")).delete(`route-rules/${id}`), 204);
});

test("it must name a real route, method and role", async ({ as }) => {
  const [admin, manager] = [await as("admin"), await as("manager")];
  const rule = { method: "GET", path: "products", roles: ["member"] };
  for (const fault of [{ path: "prodcts" }, { method: "DELETE" }, { roles: ["wizard"] }]) {
    expect((await refused(400, () => admin.post("route-rules", { ...rule, ...fault }))).fields).toEqual(
      Object.keys(fault),
    );
  }
  await refused(403, () => manager.post("route-rules", rule));
});

test("an action's notice does not repeat what a rule on reading keeps back", async ({ as, office }) => {
  const admin = await as("admin");
  const { id } = await office.newRole("falcon", []);
  const save = () => replay(admin, "updateRole", { params: { org: "acme", id }, values: {} });
  expect(JSON.stringify(await save())).toContain("Saved falcon.");
  await office.rule("GET roles/[id]", ["owner"]);
  expect(JSON.stringify(await save())).toContain("Saved the role.");
});
