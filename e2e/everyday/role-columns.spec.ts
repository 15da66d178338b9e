import { button, expect, go, link, orgId, prisma, succeeds, test } from "../support";

/** Sixty roles, all newer than the demo's. */
async function addRoles() {
  for (let n = 1; n <= 60; n++) {
    const role = { orgId: orgId.acme, key: `crew-${n}`, name: `Crew ${n}`, permissions: "product:view", search: "" };
    await prisma().role.create({ data: role });
  }
}

async function choose(page, labels) {
  await page.getByText("Choose roles").click();
  const form = page.getByRole("form", { name: "Roles to show" });
  const ticked = form.getByRole("checkbox", { checked: true });
  while (await ticked.count()) await ticked.first().click();
  for (const name of labels) await form.getByRole("checkbox", { name, exact: true }).check();
  await button(form, "Show these").click();
}

test("the roles matrix shows twenty roles, then those that are picked, and saves one of them", async ({
  visit,
  as,
}) => {
  await addRoles();
  const page = await visit("admin", "admin/roles");
  const cells = page.getByLabel("audit:view for ");
  await expect(cells).toHaveCount(20);

  await choose(page, ["Crew 59", "Engineering lead"]);
  await expect(cells).toHaveCount(2);
  // What it inherits is named, though that role has no column.
  await expect(page.getByRole("columnheader", { name: "Engineering lead" })).toContainText("includes Developer");
  await page.getByLabel("audit:view for Crew 59").check();
  await button(page, "Save Crew 59").click();
  await expect(page.getByRole("status")).toContainText("Saved Crew 59");
  // The page that follows a save shows what is stored now.
  await expect(cells).toHaveCount(2);
  await expect(page.getByLabel("audit:view for Crew 59")).toBeChecked();
  await expect(page.getByText("No unsaved changes")).toBeVisible();
  const { items } = await succeeds((await as("admin")).get("roles?q=crew-59"));
  expect(items[0].permissions.sort()).toEqual(["audit:view", "product:view"]);

  await page.getByText("Choose roles").click();
  await link(page, "Show the first roles").click();
  await expect(cells).toHaveCount(20);

  await go(page, `admin/roles?roles=${Array.from({ length: 60 }, (_, at) => `crew-${at + 1}`)}`);
  await expect(cells).toHaveCount(50);
  await go(page, "admin/roles?roles=gone");
  await expect(cells).toHaveCount(20);
});

test("the route matrix shows the roles that are picked", async ({ visit }) => {
  await addRoles();
  const page = await visit("admin", "admin/access/matrix");
  await expect(page.getByText("showing 20 of")).toBeVisible();
  await choose(page, ["Crew 60", "Viewer"]);
  await expect(page.getByRole("columnheader")).toHaveText([/./, "Viewer", "Crew 60"]);
});

test("the API's matrix takes the keys of roles, and names one that is unknown", async ({ as }) => {
  const [admin, member] = [await as("admin"), await as("member")];
  const whole = await succeeds(admin.get("access/matrix"));
  const some = await succeeds(admin.get("access/matrix?roles=viewer,%20editor,"));
  expect(whole.roles).toEqual(expect.arrayContaining(["owner", "lead"]));
  expect(some.roles).toEqual(["viewer", "editor"]);
  const columns = some.roles.map((key) => whole.roles.indexOf(key));
  expect(some.rows).toEqual(whole.rows.map((row) => ({ ...row, reach: columns.map((at) => row.reach[at]) })));

  const unknown = await admin.get("access/matrix?roles=viewer,wizard");
  expect(unknown.status).toBe(400);
  expect(unknown.text).toContain("wizard");
  expect((await member.get("access/matrix?roles=viewer")).status).toBe(403);
});
