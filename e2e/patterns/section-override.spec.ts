import { expect, expectStatuses, idsIn, link, test } from "../support";

test("hr opens headcount, though not the section that it is in @browser", async ({ visit, as }) => {
  const page = await visit("hr", "");
  await expect(link(page, "Reports")).toHaveCount(0);
  await link(page, "Headcount report").first().click();
  await expect(page.getByRole("row", { name: "Mara Lindqvist 4" })).toBeVisible();
  await expectStatuses(as, "reports", { hr: 403 });
});

test("the section's own rule does not open it", async ({ as }) => {
  for (const path of ["reports/headcount", "/o/acme/reports/headcount"]) {
    await expectStatuses(as, path, { hr: 200, manager: 403, finance: 403, member: 403 });
  }
  expect(await idsIn(await as("manager"), "reports")).toEqual(["sales"]);
});
