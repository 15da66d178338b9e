import { expect, postId, refused, roomId, succeeds, test, userId } from "../support";
import { withToken } from "../support/tokens";

test("inspecting gives no sign of a hidden record, and no hidden field's value", async ({ as, office }) => {
  await office.member("viewer", { grants: ["access:inspect"] });
  const inspector = await as("viewer");
  const about = (recordId) => `type=post&recordId=${recordId}`;
  for (const question of [
    (id) => `access/who-can?${about(id)}`,
    (id) => `access/decision?${about(id)}&action=view&personId=${userId.editor}`,
  ]) {
    await succeeds(inspector.get(question(postId.welcome)));
    const hidden = await refused(404, () => inspector.get(question(postId.editorDraft)));
    expect(await refused(404, () => inspector.get(question("no-such-id")))).toEqual(hidden);
  }
  expect(await inspector.all("access/records?type=room")).toEqual([{ id: roomId.everyone, label: "Front desk" }]);
  // These would give away Jonah's age and Sam's manager.
  await refused(403, () => inspector.get(`access/decision?type=order&action=create&personId=${userId.junior}`));
  await refused(403, () => inspector.get(`access/decision?type=person&action=view&personId=${userId.supervisor}`));

  // An admin is in one of the four rooms, so a preview counts no other.
  const preview = await succeeds(
    (await as("admin")).post(`access/what-if/members/${userId.member}`, { active: false }),
  );
  expect(preview.people[0].records).toContainEqual({ type: "room", action: "view", before: 1, after: 0 });
});

test("inspecting is no way round a token's scopes or a route rule", async ({ as, office, visit }) => {
  const admin = await as("admin");
  const about = `type=post&recordId=${postId.welcome}`;
  const questions = [
    "access/records?type=post",
    `access/who-can?${about}`,
    `access/decision?${about}&action=view&personId=${userId.member}`,
  ];
  const [narrow, wide] = [
    await withToken(admin, ["access:read"]),
    await withToken(admin, ["access:read", "posts:read"]),
  ];
  for (const question of questions) {
    expect((await refused(403, () => narrow.get(question))).rule).toBe("token scope");
    await succeeds(wide.get(question));
  }
  await refused(403, () => wide.get("access/records?type=message"));

  await office.rule("GET posts", ["finance"]);
  expect(await Promise.all(questions.map(admin.status))).toEqual([403, 200, 200]);
  await office.rule("GET posts/[id]", ["finance"]);
  for (const question of questions) expect((await refused(403, () => admin.get(question))).rule).toBe("route rule");
  const { people } = await succeeds(admin.post(`access/what-if/members/${userId.member}`, { active: false }));
  expect(people[0].records.map(({ type }) => type)).not.toContain("post");
  const page = await visit("admin", "admin/access");
  await expect(page.getByText("A route rule limits GET posts to these roles: finance.")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Record" }).getByRole("option")).toHaveText(["Some record"]);
});

test("a filter shows someone's claims, categories and manager only to those who could look them up", async ({
  as,
  office,
}) => {
  await office.member("viewer", { grants: ["access:inspect"] });
  await office.member("editor", { claims: [{ type: "key", value: "nightjar" }] });
  const admin = await as("admin");
  const { categoryIds } = await succeeds(admin.get(`members/${userId.editor}`));
  const { managerId } = await succeeds(admin.get(`people/${userId.supervisor}`));
  const cases = [
    [await as("viewer"), `type=room&action=view&personId=${userId.editor}`, "nightjar"],
    [await as("viewer"), `type=product&action=update&personId=${userId.editor}`, categoryIds[0]],
    [await withToken(admin, ["access:read"]), `type=person&action=view&personId=${userId.supervisor}`, managerId],
  ];
  for (const [inspector, question, value] of cases) {
    expect((await admin.get(`access/decision?${question}`)).text).toContain(value);
    const { text } = await inspector.get(`access/decision?${question}`);
    expect(text).toContain("(withheld)");
    expect(text).not.toContain(value);
  }
});
