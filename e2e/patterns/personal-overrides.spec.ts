import { button, expect, expectStatuses, refused, succeeds, test, userId } from "../support";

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

test("an admin sets both, and sees where each permission comes from", async ({ visit, as }) => {
  const page = await visit("admin", `admin/members/${userId.member}`);
  await page.getByLabel("Personal grants").fill("audit:view");
  await page.getByLabel("Personal denies").fill("room:create");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: "audit:view" })).toContainText("grant");
  await expect(page.getByRole("row", { name: "room:create" })).toContainText("denied by room:create");

  const { permissions } = (await (await as("member")).get("me")).body;
  expect(permissions).toContain("audit:view");
  expect(permissions).not.toContain("room:create");
});
