import { watchChanges } from "@/test/database";
import {
  PERSONAS,
  accountId,
  button,
  confirm,
  expect,
  expectStatuses,
  go,
  prisma,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";

// A form that was rendered before someone else's change saves only what its own person changed.

const CONFLICT = "Someone else has changed this";

test("saving the matrix after a conflict does not bring back what was revoked @any-database", async ({
  visit,
  as,
  office,
}) => {
  const page = await visit("admin", "admin/roles");
  const owner = await as("owner");
  const finance = `roles/${await office.roleId("finance")}`;
  const remaining = (await owner.get(finance)).body.permissions.filter((one) => one !== "person:view:pay");
  await office.role("finance", { permissions: remaining });

  await page.getByLabel("audit:view for Finance").check();
  const changes = page.getByRole("region", { name: "Changes to Finance" });
  await button(changes, "Save Finance").click();
  await expect(changes.getByRole("alert")).toContainText(CONFLICT);
  await expect(changes.getByRole("paragraph").first()).toHaveText("Finance: gains “Read the audit log”");
  await button(changes, "Save Finance").click();
  await expect(page.getByRole("status")).toContainText("Saved Finance");

  expect((await owner.get(finance)).body.permissions.sort()).toEqual([...remaining, "audit:view"].sort());
});

for (const javaScriptEnabled of [true, false]) {
  test(`nor does a member's form, ${javaScriptEnabled ? "with" : "without"} JavaScript @any-database`, async ({
    visit,
    as,
    office,
  }) => {
    const member = `members/${userId.payroll}`;
    await office.member("payroll", {
      grants: ["audit:view"],
      accountIds: [accountId.travel],
      claims: [{ type: "key", value: "old" }],
    });
    const page = await visit("admin", `admin/${member}`, { javaScriptEnabled });
    await office.member("payroll", { roles: ["hr"], grants: [], denies: ["product:view"], accountIds: [], claims: [] });

    await page.getByRole("checkbox", { name: "Editor" }).check();
    await page.getByText("Choose personal grants").click();
    await page.getByRole("group", { name: "Personal grants" }).getByLabel("order:approve").check();
    await page.getByLabel("Type 2").fill("site");
    await page.getByLabel("Value 2").fill("a=b c");
    await button(page, "Save").click();
    await expect(page.getByRole("main").getByRole("alert")).toContainText(CONFLICT);
    await expect(page.getByRole("checkbox", { name: "Finance" })).not.toBeChecked();
    await button(page, "Save").click();
    await expect(page.getByRole("status")).toContainText("Saved");

    const { roles, ...saved } = await succeeds((await as("owner")).get(member));
    expect(roles.sort()).toEqual(["editor", "hr"]);
    expect(saved).toMatchObject({ grants: ["order:approve"], denies: ["product:view"], accountIds: [] });
    expect(saved.claims).toEqual([{ type: "site", value: "a=b c" }]);
  });
}

test("nor does a room's form let someone back in, or the settings make posts public again @any-database", async ({
  visit,
  as,
}) => {
  const [owner, member] = [await as("owner"), await as("member")];
  const room = `rooms/${roomId.warehouse}`;
  await succeeds(owner.patch("settings", { publicPosts: true }));
  const pages = [await visit("member", `${room}/edit`), await visit("admin", "admin/settings")];
  await succeeds(member.patch(room, { participantIds: [userId.supervisor] }));
  await succeeds(owner.patch("settings", { publicPosts: false }));

  for (const page of pages) {
    await page.getByLabel("Name", { exact: true }).fill("Renamed");
    await button(page, "Save").click();
    await expect(page.getByRole("main").getByRole("alert")).toContainText(CONFLICT);
    await button(page, "Save").click();
  }
  await expect.poll(async () => (await member.get(room)).body.name).toBe("Renamed");
  await expect.poll(async () => (await owner.get("settings")).body.name).toBe("Renamed");
  await expectStatuses(as, room, { junior: 404, supervisor: 200 });
  await expectStatuses(as, "posts", { nobody: 401 });
});

const ROLE_FORMS = {
  "admin/invitations": ["Create link", (page) => page.getByLabel("Email").fill("ann@x.test")],
  [`admin/members/${userId.junior}`]: ["Save", () => undefined],
  "admin/route-rules": ["Add rule", (page) => page.getByLabel("Route", { exact: true }).selectOption("GET posts")],
  "admin/group-mappings": ["Add mapping", (page) => page.getByLabel("Group", { exact: true }).fill("temps")],
};
test("a form never chooses a role that took the key of the one that it showed @any-database", async ({
  visit,
  as,
  office,
}) => {
  const [owner, page] = [await as("owner"), await visit("admin", "")];
  await office.newRole("temp", []);
  for (const [path, [submit, fillTheRest]] of Object.entries(ROLE_FORMS)) {
    await go(page, path);
    await fillTheRest(page);
    if (path.includes("mappings")) await page.getByLabel("Role", { exact: true }).selectOption("temp");
    else await page.getByRole("checkbox", { name: "temp" }).check();
    await succeeds(owner.delete(`roles/${await office.roleId("temp")}`), 204);
    await office.newRole("temp", ["person:view:pay"]);

    const changes = await watchChanges();
    await button(page, submit).click();
    await expect(page.getByRole("main").getByRole("alert"), path).toContainText("made after this form was opened");
    expect(await changes(), "the tables that changed").toEqual([]);
  }
  await button(page, "Add mapping").click();
  await expect(page.getByRole("row", { name: "temps" })).toBeVisible();
});

test("a form whose field has become read-only can still save the rest @any-database", async ({ visit, office }) => {
  const page = await visit("admin", `people/${userId.member}`);
  await page.getByLabel("Job title").fill("Senior buyer");
  await office.member("admin", { denies: ["person:edit:pay"] });
  await button(page, "Save").click();
  await expect(page.getByLabel("Annual salary")).not.toBeEditable();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await expect(page.getByLabel("Job title")).toHaveValue("Senior buyer");
});

test("without JavaScript, a refused button and another person's form both say why @any-database", async ({
  visit,
  office,
}) => {
  const page = await visit("admin", `admin/members/${userId.member}`, { javaScriptEnabled: false });
  await office.member("member", { grants: ["audit:view"] });
  await confirm(page, "Remove");
  await expect(page.getByRole("main").getByRole("alert")).toContainText(CONFLICT);

  await go(page, "categories");
  await page.getByLabel("Name").fill("Maps");
  await page.request.post("/session/persona", { form: { email: PERSONAS.owner.email }, maxRedirects: 0 });
  await button(page, "Add category").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Nothing was saved");
  expect(await prisma().category.count({ where: { name: "Maps" } })).toBe(0);
});
