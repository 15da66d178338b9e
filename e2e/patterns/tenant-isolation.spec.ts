import {
  accountId,
  categoryId,
  expect,
  orgId,
  postId,
  productId,
  refused,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";

test("by path: the owner of globex finds nothing at acme, exactly as if it did not exist @browser", async ({
  as,
  visit,
}) => {
  const outsider = await as("globexOwner");
  const nothing = await refused(404, () => outsider.get("/api/orgs/no-such-org/posts"));
  for (const path of ["me", "posts", `posts/${postId.welcome}`, "roles", "reports/sales", "settings"]) {
    expect(await refused(404, () => outsider.get(path))).toEqual(nothing);
  }
  expect(await outsider.status("/api/orgs/globex/posts")).toBe(200);

  const page = await visit("globexOwner", "posts");
  expect(page.status).toBe(404);
  expect(await page.content()).not.toContain("Acme Outfitters");
});

test("by id: belonging to both does not carry a record or a role across", async ({ as }) => {
  const consultant = await as("consultant");
  await refused(404, () => consultant.get(`products/${productId.beans}`));
  await refused(404, () => consultant.patch(`posts/${postId.globexStory}`, { title: "Mine" }));
  await refused(403, () => consultant.patch(`/api/orgs/globex/posts/${postId.globexStory}`, { title: "Mine" }));
});

test("by an id in a body", async ({ as }) => {
  // Even the superuser, who may do all of this within either organization.
  const root = await as("root");
  const attempts = [
    ["post", "products", { name: "Mug", priceCents: 1, categoryId: categoryId.coffee }],
    ["patch", `products/${productId.tent}`, { categoryId: categoryId.coffee }],
    ["patch", `products/${productId.tent}`, { orgId: orgId.globex }],
    ["post", "orders", { quantity: 1, productId: productId.beans }],
    ["patch", `people/${userId.member}`, { managerId: userId.globexOwner }],
    ["post", "rooms", { name: "Spies", participantIds: [userId.globexMember] }],
    ["patch", `rooms/${roomId.warehouse}`, { participantIds: [userId.globexMember] }],
    ["patch", `members/${userId.member}`, { categoryIds: [categoryId.coffee] }],
    ["patch", `members/${userId.member}`, { accountIds: [accountId.globex] }],
  ];
  for (const [method, path, body] of attempts) {
    expect((await refused(400, () => root[method](path, body))).fields).toEqual([Object.keys(body).at(-1)]);
  }
});

test("by a child under the wrong parent", async ({ as }) => {
  const manager = await as("manager");
  const children = [
    [`accounts/${accountId.travel}/statements`, `accounts/${accountId.purchasing}/statements`],
    [`rooms/${roomId.leadership}/messages`, `rooms/${roomId.everyone}/messages`],
  ];
  for (const [right, wrong] of children) {
    const [{ id }] = await manager.all(right);
    await succeeds(manager.get(`${right}/${id}`));
    await refused(404, () => manager.get(`${wrong}/${id}`));
  }
});
