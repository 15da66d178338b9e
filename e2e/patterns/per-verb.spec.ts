import { expect, productId, refused, succeeds, test } from "../support";

const product = `products/${productId.flask}`;

test("each method of one route has its own rule", async ({ as }) => {
  const [viewer, member, admin] = [await as("viewer"), await as("member"), await as("admin")];
  await succeeds(viewer.get(product));
  await refused(403, () => viewer.patch(product, { name: "Bottle" }));
  await succeeds(member.patch(product, { name: "Bottle" }));
  await refused(403, () => member.delete(product));
  await succeeds(admin.delete(product), 204);
});

test("HEAD has the rule of GET, and no header changes the method", async ({ as }) => {
  const member = await as("member");
  await refused(403, () => member.send("HEAD", "roles"));
  await succeeds((await as("admin")).send("HEAD", "roles"));
  await refused(200, () => member.get(product, { "x-http-method-override": "DELETE" }));
  await refused(405, () => member.put(product, { name: "Bottle" }));
  expect((await member.put(product, {})).headers.get("allow")).toBe("GET, HEAD, PATCH, DELETE");
});
