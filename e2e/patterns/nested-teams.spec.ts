import {
  button,
  confirm,
  documentId,
  expect,
  folderId,
  go,
  heading,
  link,
  refused,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";

const rolesOf = async (api) => (await succeeds(api.get("me"))).roles;
const [BACKEND, ENGINEERING] = [`teams/${teamId.backend}`, `teams/${teamId.engineering}`];

test("a member of a team holds the roles of every team above it, and of none below", async ({ as, office }) => {
  const [engineer, lead, intern] = [await as("engineer"), await as("lead"), await as("intern")];
  expect(await rolesOf(engineer)).toEqual(["developer", "member"]);
  await succeeds(engineer.get("audit"));
  await refused(403, () => intern.get("audit"));

  await office.team(teamId.backend, { roles: ["hr"] });
  expect(await rolesOf(engineer)).toEqual(["developer", "hr", "member"]);
  expect(await rolesOf(lead)).toEqual(["developer", "lead", "member"]);

  await office.team(teamId.backend, { parentId: null });
  expect(await rolesOf(engineer)).toEqual(["hr"]);
  await refused(403, () => engineer.get("audit"));
});

test("members see teams, and only member:manage changes them", async ({ as, office }) => {
  const lead = await as("lead");
  expect(await succeeds(lead.get(BACKEND))).toMatchObject({
    name: "Backend",
    parentId: teamId.engineering,
    memberIds: [userId.engineer],
    roles: [],
    inheritedRoles: ["developer"],
    can: { update: false, delete: false },
  });
  await refused(403, () => lead.patch(BACKEND, { memberIds: [userId.intern] }));

  const admin = await as("admin");
  for (const [field, value] of Object.entries({
    parentId: teamId.roastery,
    memberIds: [userId.globexMember],
    roles: ["nobody"],
  })) {
    expect(await refused(400, () => admin.patch(BACKEND, { [field]: value }))).toMatchObject({ fields: [field] });
  }
  await refused(409, () => admin.delete(ENGINEERING));
  await succeeds(admin.patch(BACKEND, { memberIds: [userId.intern] }));
  await refused(412, () => admin.patch(BACKEND, { memberIds: [userId.engineer] }, { "if-match": '"1"' }));
  expect((await office.events("kind=access"))[0]).toMatchObject({
    action: "team.update",
    before: { memberIds: [userId.engineer] },
    after: { memberIds: [userId.intern] },
  });
});

test("adding someone and moving a team give its roles and shares, so they take what giving those takes", async ({
  as,
  office,
}) => {
  await office.newRole("clerk", ["member:manage"]);
  await office.member("member2", { roles: ["member", "clerk"] });
  const clerk = await as("member2");
  const escalates = async (request, cause) =>
    expect(await refused(403, request)).toMatchObject({
      rule: "no escalation",
      detail: expect.stringContaining(cause),
    });

  await escalates(() => clerk.patch(BACKEND, { memberIds: [userId.engineer, userId.intern] }), "audit:view");
  await escalates(() => clerk.post("teams", { name: "Mine", parentId: teamId.backend }), "audit:view");
  await escalates(() => clerk.post("teams", { name: "Mine", roles: ["hr"] }), "person:view:any");
  await escalates(() => clerk.patch(BACKEND, { memberIds: [] }), "exceeds your own");
  await escalates(
    () => clerk.post("teams", { name: "Mine", roles: ["member"], memberIds: [userId.member2] }),
    "your own access",
  );

  const { id } = await succeeds(clerk.post("teams", { name: "Mine", memberIds: [userId.intern] }), 201);
  await escalates(() => clerk.patch(`teams/${id}`, { parentId: teamId.engineering }), "audit:view");
  // Operations has no role, and a folder is shared with it.
  await escalates(() => clerk.patch(`teams/${id}`, { parentId: teamId.dispatch }), "shared with Operations");
  await escalates(() => clerk.delete(`teams/${teamId.buying}`), "end a share");

  const share = { userId: userId.member2, level: "manager" };
  await succeeds((await as("manager")).post(`folders/${folderId.operations}/shares`, share), 201);
  await escalates(() => clerk.patch(`teams/${teamId.dispatch}`, { memberIds: [userId.member2] }), "your own access");
  await succeeds(clerk.patch(`teams/${id}`, { parentId: teamId.dispatch }));
  await succeeds((await as("intern")).get(`documents/${documentId.stocktake}`));
});

test("the last owner stays, whether the role is theirs, their team's or included in another", async ({
  as,
  office,
}) => {
  const [root, admin] = [await as("root"), await as("admin")];
  const chair = await office.newRole("chair", [], ["owner"]);
  await refused(403, () => admin.post("teams", { name: "Board", roles: ["chair"] }));
  const board = await office.newTeam("Board", { roles: ["chair"] });
  const seats = await office.newTeam("Seats", { parentId: board, memberIds: [userId.hr] });
  await refused(403, () => admin.patch(`teams/${seats}`, { memberIds: [] }));
  await refused(403, () => admin.delete(`members/${userId.hr}`));
  await refused(403, () => admin.patch(`roles/${chair.id}`, { active: false }));

  await succeeds((await as("hr")).patch(`members/${userId.owner}`, { roles: ["member"] }));
  for (const request of [
    () => root.patch(`teams/${seats}`, { memberIds: [] }),
    () => root.patch(`teams/${seats}`, { parentId: null }),
    () => root.patch(`teams/${board}`, { roles: [] }),
    () => root.delete(`teams/${seats}`),
    () => root.patch(`roles/${chair.id}`, { active: false }),
    () => root.patch(`roles/${chair.id}`, { includes: [] }),
    () => root.patch(`members/${userId.hr}`, { active: false }),
    () => root.delete(`members/${userId.hr}`),
  ]) {
    expect((await refused(409, request)).detail).toBe("An organization must keep one active owner.");
  }
  await succeeds(root.patch(`members/${userId.hr}`, { roles: ["chair"] }));
  await succeeds(root.patch(`teams/${board}`, { roles: [] }));
  expect((await refused(409, () => root.delete(`roles/${chair.id}`))).detail).toContain("one active owner");
});

test("an admin changes no role that an owner has through a team, even one that she also has another way", async ({
  as,
  office,
}) => {
  const founders = `teams/${await office.newTeam("Founders", { roles: ["owner"], memberIds: [userId.owner] })}`;
  const admin = await as("admin");
  for (const request of [
    () => admin.patch(founders, { memberIds: [] }),
    () => admin.patch(founders, { roles: [] }),
    () => admin.delete(founders),
    () => admin.patch(BACKEND, { memberIds: [userId.engineer, userId.owner] }),
  ]) {
    expect(await refused(403, request)).toMatchObject({ rule: "no escalation" });
  }
  await succeeds(admin.patch(`teams/${teamId.dispatch}`, { memberIds: [userId.owner] }));
});

test("what-if shows who a move would affect, and stores nothing", async ({ as }) => {
  const admin = await as("admin");
  const preview = await refused(200, () => admin.post(`access/what-if/teams/${teamId.dispatch}`, { parentId: null }));
  expect(preview.people).toMatchObject([
    {
      name: "Jonah Reyes",
      records: expect.arrayContaining([{ type: "document", action: "view", before: 4, after: 2 }]),
    },
  ]);
});

test("teams show as a tree, and a member's page names the team behind each permission @browser", async ({ visit }) => {
  const page = await visit("admin", "teams");
  const operations = page.getByRole("listitem").filter({ has: link(page, "Operations") });
  await expect(link(operations, "Dispatch")).toBeVisible();
  await expect(link(operations, "Backend")).toHaveCount(0);

  await link(page, "New team").click();
  await page.getByLabel("Name").fill("Interns");
  await page.getByLabel("Part of").selectOption({ label: "Backend" });
  await page.getByLabel("Ivy Chen").check();
  await expect(page.getByLabel("Owner", { exact: true })).toBeDisabled();
  await button(page, "Create team").click();
  await expect(heading(page, "Interns")).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Breadcrumbs" })).toHaveText("TeamsEngineeringBackend");
  const team = page.url();

  await go(page, `admin/members/${userId.intern}`);
  const source = (permission) => page.getByRole("row").filter({ hasText: permission });
  await expect(source("audit:view")).toContainText("Developer role of team Engineering (through Interns)");
  await expect(source("post:create")).toContainText("Member role, included in Developer role of team Engineering");

  await go(page, team);
  await confirm(page, "Delete");
  await expect(heading(page, "Teams")).toBeVisible();
  expect((await visit("intern", "admin/audit")).status).toBe(403);
});
