import { button, expect, expectStatuses, refused, succeeds, test, userId } from "../support";

async function listOf(page, kind) {
  await page.getByText(`Choose personal ${kind}`).click();
  return page.getByRole("group", { name: `Personal ${kind}` });
}

test("a grant and a deny hold whatever the roles say", async ({ as }) => {
  await expectStatuses(as, "audit", { trainee: 200, member: 403 });
  const [trainee, member] = [await as("trainee"), await as("member")];
  await refused(403, () => trainee.post("posts", { title: "Day one", body: "Hello." }));
  await succeeds(member.post("posts", { title: "Day one", body: "Hello." }), 201);
});

test("a deny beats a role, a grant and a wildcard alike", async ({ as, office }) => {
  await office.member("manager", { grants: ["product:*", "product:view"], denies: ["product:view"] });
  await expectStatuses(as, "products", { manager: 403 });
});

test("an admin sets both, and sees where each permission comes from @browser", async ({ visit, as }) => {
  const page = await visit("admin", `admin/members/${userId.member}`);
  await (await listOf(page, "grants")).getByLabel("Read the audit log").check();
  await (await listOf(page, "denies")).getByLabel("Open rooms").check();
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: "audit:view" })).toContainText("grant");
  await expect(page.getByRole("row", { name: "room:create" })).toContainText("denied");

  const { permissions } = (await (await as("member")).get("me")).body;
  expect(permissions).toContain("audit:view");
  expect(permissions).not.toContain("room:create");
});

for (const javaScriptEnabled of [true, false]) {
  test(`a clerk's save keeps wildcards and disabled boxes, ${javaScriptEnabled ? "with" : "without"} JavaScript @any-database`, async ({
    visit,
    as,
    office,
  }) => {
    await office.member("member2", { grants: ["member:manage"] });
    await office.member("junior", { grants: ["document:manage:*"], denies: ["document:manage:*"] });
    const page = await visit("member2", `admin/members/${userId.junior}`, { javaScriptEnabled });
    const [grants, denies] = [await listOf(page, "grants"), await listOf(page, "denies")];
    await expect(grants.getByLabel("See salaries")).toBeDisabled();
    await expect(grants.getByLabel("See salaries")).toHaveAccessibleDescription("You don't have this yourself.");
    await expect(denies.getByLabel("document:manage:*")).toBeDisabled();

    await denies.getByLabel("Posts: every permission").check();
    await page.getByLabel("Type 1").fill("department");
    await button(page, "Save").click();
    await expect(page.getByRole("group", { name: "Claims" })).toContainText("both a type and a value");
    await page.getByLabel("Value 1").fill("IT");
    await button(page, "Save").click();
    await expect(page.getByRole("status")).toContainText("Saved");

    const saved = await succeeds((await as("owner")).get(`members/${userId.junior}`));
    expect(saved).toMatchObject({ grants: ["document:manage:*"], claims: [{ type: "department", value: "IT" }] });
    expect(saved.denies.sort()).toEqual(["document:manage:*", "post:*"]);
  });
}
