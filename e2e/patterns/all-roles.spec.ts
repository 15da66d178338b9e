import { expect, expectStatuses, test } from "../support";

test("payroll needs hr and finance together, and nothing less will do", async ({ as }) => {
  const expected = { payroll: 200, hr: 403, finance: 403, manager: 403, admin: 403, owner: 403 };
  for (const path of ["reports/payroll", "reports/payroll?format=csv", "/o/acme/reports/payroll"]) {
    await expectStatuses(as, path, expected);
  }
});

test("the refusal shows which of the two is missing @browser", async ({ visit }) => {
  const page = await visit("finance", "reports/payroll");
  await expect(page.getByText("You can't view this report because you don't hold the hr role.")).toBeVisible();
  const why = page.getByRole("region", { name: "Why?" });
  await expect(why.getByText("you hold the hr role").first()).toBeHidden();
  await why.getByText("Show the rules").click();
  await expect(why.getByText("you hold the finance role true").last()).toBeVisible();
  await expect(why).toContainText("you hold the finance role true");
  await expect(why).toContainText("you hold the hr role false");
});

test("payroll downloads as CSV in which text stays text", async ({ as, office }) => {
  await office.person("member", { jobTitle: '=SUM(1,2) "Buyer"' });
  const { text, headers } = await (await as("payroll")).get("reports/payroll?format=csv");
  expect(headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(text.split("\r\n")).toContain(`"Mei Tanaka","'=SUM(1,2) ""Buyer""",58900`);
});
