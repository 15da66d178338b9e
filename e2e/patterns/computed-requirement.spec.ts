import { button, expect, heading, link, productId, refused, succeeds, test } from "../support";

const knife = { productId: productId.knife, quantity: 1 };

function yearsAgo(years, laterByDays = 0) {
  const now = new Date();
  const day = Math.min(now.getUTCDate(), now.getUTCMonth() === 1 ? 28 - laterByDays : 31) + laterByDays;
  return new Date(Date.UTC(now.getUTCFullYear() - years, now.getUTCMonth(), day)).toISOString().slice(0, 10);
}

test("an adult orders a restricted product @browser", async ({ visit }) => {
  const page = await visit("member", `products/${productId.knife}`);
  await link(page, "Order").click();
  await button(page, "Place order").click();
  await expect(heading(page, "1 × Bushcraft knife")).toBeVisible();
});

test("someone aged 17, or of unknown age, may order anything else", async ({ as }) => {
  for (const persona of ["junior", "consultant"]) {
    const api = await as(persona);
    expect((await refused(403, () => api.post("orders", knife))).rule).toBe("age limit");
    await succeeds(api.post("orders", { productId: productId.saw, quantity: 1 }), 201);
  }
});

test("the age is computed on the day", async ({ as, office }) => {
  const junior = await as("junior");
  await office.person("junior", { birthDate: yearsAgo(18, 3) });
  await refused(403, () => junior.post("orders", knife));
  await office.person("junior", { birthDate: yearsAgo(18) });
  await succeeds(junior.post("orders", knife), 201);
});

test("changing a quantity is ordering again, from the product as it is now", async ({ as }) => {
  const [junior, manager] = [await as("junior"), await as("manager")];
  const product = `products/${productId.saw}`;
  const order = `orders/${(await succeeds(junior.post("orders", { productId: productId.saw, quantity: 1 }), 201)).id}`;
  await succeeds(manager.patch(product, { priceCents: 100 }));
  expect((await succeeds(junior.patch(order, { quantity: 3 }))).priceCents).toBe(100);
  await succeeds(manager.patch(product, { priceCents: 200 }));
  expect((await succeeds(junior.patch(order, { quantity: 2 }))).priceCents).toBe(100);

  await succeeds(manager.patch(product, { ageRestricted: true }));
  expect((await refused(403, () => junior.patch(order, { quantity: 500 }))).rule).toBe("age limit");
  await succeeds(manager.patch(product, { ageRestricted: false, archived: true }));
  await refused(409, () => junior.patch(order, { quantity: 500 }));
  expect((await succeeds(junior.get(order))).can).toMatchObject({ update: false, delete: true });
});
