import { button, expect, expectStatuses, refused, test } from "../support";

test("any member sends feedback, and hr reads it @browser", async ({ visit, as }) => {
  const page = await visit("viewer", "feedback/new");
  await page.getByLabel("Your feedback").fill("More plants, please.");
  await button(page, "Send").click();
  await expect(page.getByRole("status")).toContainText("Thank you");
  await expect((await visit("hr", "feedback")).getByRole("main")).toContainText("More plants, please.");
  await expectStatuses(as, "feedback", { hr: 200, viewer: 403, admin: 403 });
});

test("an admin, an owner and the superuser may not", async ({ as }) => {
  for (const persona of ["admin", "owner", "root"]) {
    const api = await as(persona);
    expect((await refused(403, () => api.post("feedback", { body: "All is well." }))).rule).toBe("leadership");
  }
});

test("holding another role as well does not lift the exception", async ({ as, office }) => {
  await office.member("member", { roles: ["member", "admin"] });
  const member = await as("member");
  await refused(403, () => member.post("feedback", { body: "Still me." }));
});
