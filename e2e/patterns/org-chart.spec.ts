import { expect, heading, idsIn, idsOf, link, refused, succeeds, test, userId } from "../support";

test("person:view:chain shows everyone below, at any depth, and nobody above or beside", async ({ as, office }) => {
  const [lead, engineer] = [await as("lead"), await as("engineer")];
  expect(await idsIn(lead, "people")).toEqual(idsOf(userId, "lead engineer intern"));
  expect(await succeeds(lead.get(`people/${userId.intern}`))).not.toHaveProperty("salaryCents");
  await refused(403, () => lead.patch(`people/${userId.intern}`, { phone: "555" }));
  await refused(404, () => lead.get(`people/${userId.owner}`));
  await refused(404, () => engineer.get(`people/${userId.intern}`));

  await office.person("finance", { managerId: userId.intern });
  expect(await idsIn(lead, "people")).toEqual(idsOf(userId, "lead engineer intern finance payroll trainee"));
  await office.person("intern", { managerId: userId.hr });
  expect(await idsIn(lead, "people")).toEqual(idsOf(userId, "lead engineer"));
});

test("a manager who leaves cuts the chain", async ({ as }) => {
  await succeeds((await as("owner")).delete(`members/${userId.engineer}`), 204);
  expect(await idsIn(await as("lead"), "people")).toEqual([userId.lead]);
});

test("a cycle of managers is refused, and the form does not offer one @browser", async ({ as, visit }) => {
  const hr = await as("hr");
  expect(await refused(409, () => hr.patch(`people/${userId.lead}`, { managerId: userId.intern }))).toMatchObject({
    rule: "no cycles",
  });
  const managers = (await visit("hr", `people/${userId.lead}`)).getByLabel("Manager");
  await expect(managers).toContainText("Mara Lindqvist");
  await expect(managers).not.toContainText(/Ivy Chen|Ben Adler/);
});

test("the page says why, and who-can and view-as follow the chain @browser", async ({ as, visit }) => {
  const page = await visit("lead", "people");
  await link(page, "Ivy Chen").click();
  await expect(heading(page, "Ivy Chen")).toBeVisible();
  await expect(page.getByRole("region", { name: "Why?" })).toContainText("they are below you in the reporting line");

  const admin = await as("admin");
  const able = (await admin.all(`access/who-can?type=person&recordId=${userId.intern}`)).map(({ id }) => id);
  expect([able.includes(userId.lead), able.includes(userId.engineer)]).toEqual([true, false]);
  await succeeds(admin.post(`members/${userId.lead}/view-as`, {}), 204);
  expect(await idsIn(admin, "people")).toEqual(idsOf(userId, "lead engineer intern"));
});
