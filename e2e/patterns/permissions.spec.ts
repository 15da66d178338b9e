import { button, expect, heading, link, postId, refused, test } from "../support";

test("an admin ticks a permission, and the member's next click succeeds @browser", async ({ visit }) => {
  const member = await visit("member", `posts/${postId.styleGuide}/edit`);
  expect(member.status).toBe(403);

  const admin = await visit("admin", "admin/roles");
  await admin.getByLabel("post:edit:any for Member").check();
  await expect(admin.getByText("1 unsaved change")).toBeVisible();
  await button(admin, "Save Member").click();
  await expect(admin.getByRole("status")).toContainText("Saved Member");

  await link(member, "Posts").click();
  await member.getByRole("row", { name: "How we name products" }).getByRole("link", { name: "Edit" }).click();
  await member.getByLabel("Title").fill("Naming products");
  await button(member, "Save").click();
  await expect(heading(member, "Naming products")).toBeVisible();
});

test("a wildcard in a custom role covers whole segments", async ({ as, office }) => {
  await office.newRole("merchant", ["product:edit:*", "post:edit:own"]);
  await office.member("viewer", { roles: ["merchant"] });
  expect((await (await as("viewer")).get("me")).body).toMatchObject({
    roles: ["merchant"],
    permissions: ["post:edit:own", "product:edit:any", "product:edit:category", "product:edit:own"],
  });
});

test("only role:manage changes roles, and built-in ones keep their key", async ({ as, office }) => {
  const [manager, owner] = [await as("manager"), await as("owner")];
  const [member, owners] = [`roles/${await office.roleId("member")}`, `roles/${await office.roleId("owner")}`];
  await refused(403, () => manager.patch(member, { permissions: ["product:view"] }));
  await refused(403, () => manager.post("roles", { key: "mine", name: "Mine" }));
  await refused(403, () => owner.delete(member));
  await refused(403, () => owner.patch(owners, { active: false }));
  await refused(400, () => owner.patch(member, { key: "staff" }));
  await refused(400, () => owner.patch(member, { permissions: ["prod*"] }));
  await refused(409, () => owner.post("roles", { key: "member", name: "Again" }));
});
