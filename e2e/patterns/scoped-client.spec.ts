import { categoryId, expect, productId, refused, succeeds, test } from "../support";

// None of the services behind these requests has a check of its own for what is tried here.

test("a total takes in only the records that its reader may view", async ({ as, office }) => {
  const products = async (persona) =>
    (await succeeds((await as(persona)).get("reports/sales"))).rows.map(([name]) => name);
  expect(await products("manager")).toHaveLength(5);
  await office.member("supervisor", { roles: ["member", "manager"], denies: ["order:view:any"] });
  expect((await products("supervisor")).sort()).toEqual([
    expect.stringMatching(/knife/i),
    expect.stringMatching(/tent/i),
  ]);
});

test("a foreign key must point at a record that the writer may view", async ({ as }) => {
  const owner = await as("owner");
  const product = { name: "Lantern", priceCents: 2500 };
  const { fields } = await refused(400, () => owner.post("products", { ...product, categoryId: categoryId.coffee }));
  expect(fields).toEqual(["categoryId"]);
  await succeeds(owner.post("products", { ...product, categoryId: categoryId.camping }), 201);
});

test("an update must be allowed afterwards too", async ({ as }) => {
  const editor = await as("editor");
  await refused(403, () => editor.patch(`products/${productId.tent}`, { categoryId: categoryId.tools }));
  await succeeds(editor.patch(`products/${productId.tent}`, { categoryId: categoryId.camping, priceCents: 100 }));
});
