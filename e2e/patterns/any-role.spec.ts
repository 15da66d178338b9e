import { expect, expectStatuses, refused, test } from "../support";

test("any one of four roles opens the Reports section", async ({ as }) => {
  const expected = { manager: 200, finance: 200, admin: 200, owner: 200, hr: 403, editor: 403, member: 403 };
  for (const path of ["reports", "reports/sales", "/o/acme/reports", "/o/acme/reports/sales"]) {
    await expectStatuses(as, path, expected);
  }
});

test("a manager reads sales, computed from the approved orders @browser", async ({ visit }) => {
  const page = await visit("manager", "reports");
  await page.getByRole("link", { name: "Sales" }).click();
  await expect(page.getByRole("row", { name: "Trail tent, two-person 6 $1,494.00" })).toBeVisible();
  await expect(page.getByRole("row", { name: "Steel flask" })).toHaveCount(0);
});

test("a member is told which roles would do", async ({ as }) => {
  const { rule, detail } = await refused(403, async () => (await as("member")).get("reports"));
  expect(rule).toBe("reports section");
  expect(detail).toBe(
    "You can't do this because you don't hold the manager role, the finance role, the admin role, or the owner role.",
  );
});
