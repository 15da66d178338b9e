import { button, expect, go, refused, succeeds, teamId, test, userId } from "../support";

const me = (api) => succeeds(api.get("me"));

test("a role's holder holds all that it includes, until a role on the way is switched off", async ({ as, office }) => {
  await office.team(teamId.engineering, { roles: [] });
  const lead = await as("lead");
  expect((await me(lead)).roles).toEqual(["developer", "lead", "member"]);
  await succeeds(lead.post("posts", { title: "Hello", body: "World" }), 201);

  await office.role("developer", { active: false });
  expect(await me(lead)).toMatchObject({ roles: ["lead"], permissions: ["person:view:chain"] });
  await refused(403, () => lead.post("posts", { title: "Hello", body: "World" }));

  await office.role("lead", { includes: ["developer", "member"] });
  expect((await me(lead)).roles).toEqual(["lead", "member"]);
});

test("an included role counts by name too: in a policy, a route rule and the endpoint matrix", async ({
  as,
  office,
}) => {
  const lead = await as("lead");
  await office.rule("GET products", ["finance"]);
  await refused(403, () => lead.get("products"));
  await refused(403, () => lead.get("reports"));
  await office.role("developer", { includes: ["finance"] });
  await succeeds(lead.get("products"));
  await succeeds(lead.get("reports"));
  const { roles, rows } = await succeeds((await as("owner")).get("access/matrix"));
  expect(rows.find(({ route }) => route === "GET reports").reach[roles.indexOf("lead")]).toBe("all");
});

test("a role is given with all that it includes, in every way", async ({ as, office }) => {
  await office.newRole("clerk", ["member:manage", "role:manage"]);
  await office.newRole("wrapper", [], ["developer"]);
  await office.role("wrapper", { active: false });
  const chair = await office.newRole("chair", [], ["owner"]);
  await office.member("member2", { roles: ["member", "clerk", "wrapper"] });
  const [clerk, admin, owner] = [await as("member2"), await as("admin"), await as("owner")];
  const viewer = `roles/${await office.roleId("viewer")}`;

  for (const request of [
    () => clerk.post("roles", { key: "mine", name: "Mine", includes: ["developer"] }),
    () => clerk.patch(viewer, { includes: ["wrapper"] }),
    () => clerk.patch(`members/${userId.intern}`, { roles: ["wrapper"] }),
    () => clerk.post("invitations", { email: "new@acme.test", roles: ["wrapper"] }),
    async () => clerk.patch(`roles/${await office.roleId("wrapper")}`, { active: true }),
    async () => clerk.patch(`roles/${await office.roleId("clerk")}`, { includes: ["member"] }),
    () => admin.patch(viewer, { includes: ["chair"] }),
    () => admin.patch(`members/${userId.intern}`, { roles: ["chair"] }),
    () => admin.delete(`roles/${chair.id}`),
    () => owner.post("group-mappings", { group: "Board", role: "chair" }),
  ]) {
    expect(await refused(403, request)).toMatchObject({ rule: "no escalation" });
  }
  await succeeds(clerk.post("roles", { key: "mine", name: "Mine", includes: ["member"] }), 201);

  await succeeds(owner.post("group-mappings", { group: "Leads", role: "lead" }), 201);
  await office.team(teamId.engineering, { roles: [] });
  const developer = `roles/${await office.roleId("developer")}`;
  expect((await refused(409, () => owner.patch(developer, { includes: ["chair"] }))).detail).toContain("group");
  expect((await refused(409, () => owner.delete(developer))).detail).toContain("Another role includes this one");
  await office.team(teamId.dispatch, { roles: ["mine"] });
  await refused(409, async () => owner.delete(`roles/${await office.roleId("mine")}`));
});

test("the matrix marks what a role inherits, and a role's form offers no cycle @browser", async ({
  as,
  office,
  visit,
}) => {
  const page = await visit("admin", "admin/roles");
  const cell = (name) => page.getByRole("cell").filter({ has: page.getByLabel(name) });
  await expect(cell("post:create for Engineering lead")).toHaveText("from Member");
  await expect(cell("audit:view for Engineering lead")).toHaveText("from Developer");
  await expect(cell("audit:view for Developer")).toHaveText("");

  await go(page, `admin/roles/${await office.roleId("developer")}`);
  const includes = page.getByRole("group", { name: "Includes" });
  await expect(includes.getByLabel("Developer")).toHaveCount(0);
  for (const role of ["Engineering lead", "Owner"]) await expect(includes.getByLabel(role)).toBeDisabled();
  await includes.getByLabel("Editor").check();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Saved");
  expect((await me(await as("engineer"))).roles).toEqual(["developer", "editor", "member"]);
});
