import { expect, heading, link, test } from "../support";

test("no protected reply may be stored, whether it is allowed or refused @any-database", async ({ as }) => {
  const paths = [
    "people",
    "reports/payroll?format=csv",
    "/o/acme/people",
    "/o/acme/admin/roles",
    "/o/acme/assets/logo",
  ];
  for (const [persona, statuses] of Object.entries({
    payroll: [200, 200, 200, 403, 200],
    viewer: [200, 403, 200, 403, 200],
    globexOwner: [404, 404, 404, 404, 404],
    nobody: [401, 401, 307, 307, 401],
  })) {
    const api = await as(persona);
    for (const [at, path] of paths.entries()) {
      const { status, headers } = await api.get(path);
      expect(status, `${persona} at ${path}`).toBe(statuses[at]);
      expect(headers.get("cache-control"), `${persona} at ${path}`).toMatch(/private.*no-store/);
    }
  }
});

for (const [how, name] of Object.entries({ "signing out": "Sign out", "switching persona": "Victor Nguyen" })) {
  test(`Back after ${how} shows nothing of the last person @any-database`, async ({ visit }) => {
    const page = await visit("payroll", "reports/payroll");
    await expect(page.getByText("$168,400.00")).toBeVisible();
    await link(page, "Posts").click();
    await expect(heading(page, "Posts")).toBeVisible();
    await page.getByRole("button", { name: "Switch persona" }).click();
    await page.getByRole("button", { name }).click();
    await expect(page.getByRole("button", { name: "Switch persona: Priya Nair" })).toHaveCount(0);

    await page.evaluate(() => history.go(1 - history.length + 1));
    await expect(heading(page, /Sign in|You may not do this/)).toBeVisible();
    expect(await page.content()).not.toContain("168,400");
  });
}
