import { button, expect, refused, test, userId } from "../support";

const mei = `people/${userId.member}`;
const LABELS = ["Phone", "Job title", "Manager", "Birth date", "Contract end", "Annual salary"];

test("one form renders each field as editable, read-only or absent @browser", async ({ visit }) => {
  const expected = {
    member: "edit read read read read read",
    supervisor: "read read read read read absent",
    hr: "edit edit edit edit edit absent",
    finance: "read read read read read edit",
  };
  for (const [persona, states] of Object.entries(expected)) {
    const page = await visit(persona, mei);
    const stateOf = async (field) =>
      (await field.count()) === 0 ? "absent" : (await field.isEditable()) ? "edit" : "read";
    const found = await Promise.all(LABELS.map((label) => stateOf(page.getByLabel(label, { exact: true }))));
    expect(found.join(" "), persona).toBe(states);
  }
});

test("saving the form leaves alone the field that it never showed @browser", async ({ visit, as }) => {
  const page = await visit("hr", mei);
  await page.getByLabel("Job title").fill("Senior buyer");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toHaveText("Saved.");
  expect((await (await as("finance")).get(mei)).body).toMatchObject({
    jobTitle: "Senior buyer",
    salaryCents: 5_890_000,
  });
});

test("one field that may not be written refuses the whole write, and is named", async ({ as }) => {
  const [hr, payroll] = [await as("hr"), await as("payroll")];
  expect((await refused(403, () => hr.patch(mei, { phone: "1", salaryCents: 1 }))).fields).toEqual(["salaryCents"]);
  // Were the right value accepted, it could be guessed.
  await refused(403, () => hr.patch(mei, { salaryCents: 5_890_000 }));
  const own = await refused(403, () =>
    payroll.patch(`people/${userId.payroll}`, { phone: "1", jobTitle: "Chief", salaryCents: 1 }),
  );
  expect(own.fields).toEqual(["jobTitle", "salaryCents"]);
});

test("a salary that may not be read is in no JSON, HTML, RSC payload, search, sort, error or export", async ({
  as,
  office,
}) => {
  await office.person("member", { salaryCents: 7_654_300 });
  await office.member("hr", {
    grants: ["audit:view", "access:inspect"],
    roles: ["hr", "finance"],
    denies: ["person:view:pay"],
  });
  // Not within an id or a nonce, where these digits can fall by chance.
  const salary = /(?<![\w-])76,?543(00)?(?![\w-])/;
  const paths = [mei, "people", "reports/payroll", "reports/payroll?format=csv", "audit", "audit?format=csv"];
  const pages = [mei, "people", "reports/payroll", `admin/access?type=person&recordId=${userId.member}`];
  const everything = async (api) => [
    ...(await Promise.all(paths.map((path) => api.get(path)))),
    ...(await Promise.all(pages.map((path) => api.get(`/o/acme/${path}`)))),
    await api.send("GET", `/o/acme/${mei}`, { headers: { rsc: "1" }, redirect: "follow" }),
    await api.patch(mei, { phone: "1" }),
  ];
  const hr = await as("hr");
  for (const { status, text } of await everything(hr)) expect([status, salary.test(text)]).toEqual([200, false]);
  expect(JSON.stringify(await refused(412, () => hr.patch(mei, { phone: "2" }, { "if-match": '"1"' })))).not.toMatch(
    salary,
  );
  expect(await hr.all("people?q=76543")).toEqual([]);
  await refused(400, () => hr.get("people?sort=salaryCents"));
  expect((await everything(await as("payroll"))).filter(({ text }) => salary.test(text)).length).toBeGreaterThan(6);
});
