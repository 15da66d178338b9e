import {
  button,
  confirm,
  documentId,
  expect,
  expectStatuses,
  folderId,
  go,
  heading,
  idsIn,
  idsOf,
  link,
  refused,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";

const PRICES = `documents/${documentId.prices}`;

test("a viewer reads, an editor edits, and only a manager shares, moves and deletes", async ({ as }) => {
  const [member, junior] = [await as("member"), await as("junior")];
  await refused(404, () => junior.get(PRICES));
  const { id } = await succeeds(member.post(`${PRICES}/shares`, { userId: userId.junior, level: "viewer" }), 201);
  const can = async () => (await succeeds(junior.get(PRICES))).can;
  const managing = [
    () => junior.post(`${PRICES}/shares`, { everyone: true, level: "viewer" }),
    () => junior.patch(`${PRICES}/shares/${id}`, { level: "manager" }),
    () => junior.get(`${PRICES}/shares`),
    () => junior.patch(PRICES, { title: "Mine", folderId: folderId.operations }),
    () => junior.delete(PRICES),
  ];

  expect(await can()).toEqual({ update: false, move: false, share: false, delete: false });
  for (const request of [...managing, () => junior.patch(PRICES, { body: "Free" }), () => junior.patch(PRICES, {})]) {
    await refused(403, request);
  }

  await succeeds(member.patch(`${PRICES}/shares/${id}`, { level: "editor" }));
  expect(await can()).toEqual({ update: true, move: false, share: false, delete: false });
  // A form sends back the folder that it has not changed.
  await succeeds(junior.patch(PRICES, { body: "Free", folderId: null }));
  for (const request of managing) await refused(403, request);
  await refused(403, () => junior.patch(PRICES, { ownerId: userId.junior }));

  await succeeds(member.patch(`${PRICES}/shares/${id}`, { level: "manager" }));
  expect(await can()).toEqual({ update: true, move: true, share: true, delete: true });
  expect(await succeeds(junior.patch(`${PRICES}/shares/${id}`, { level: "viewer" }))).toHaveProperty("warning");

  await succeeds(member.delete(`${PRICES}/shares/${id}`), 204);
  await refused(404, () => junior.get(PRICES));
});

test("a share with a team reaches the teams below it, and one with everyone reaches members only", async ({ as }) => {
  const member = await as("member");
  await succeeds(member.post(`${PRICES}/shares`, { teamId: teamId.warehouse, level: "viewer" }), 201);
  await expectStatuses(as, PRICES, { supervisor: 200, junior: 200, suspended: 404, manager: 404, hr: 404, admin: 200 });
  await succeeds(member.post(`${PRICES}/shares`, { everyone: true, level: "viewer" }), 201);
  await expectStatuses(as, PRICES, { hr: 200, suspended: 404, globexMember: 404, nobody: 401 });
});

test("a share names exactly one audience of this organization, once, and is found only under its own item", async ({
  as,
}) => {
  const member = await as("member");
  const share = (body) => () => member.post(`${PRICES}/shares`, { level: "viewer", ...body });
  for (const [body, field] of [
    [{}, "userId"],
    [{ userId: userId.hr, everyone: true }, "userId"],
    [{ everyone: false }, "everyone"],
    [{ userId: userId.globexMember }, "userId"],
    [{ teamId: teamId.roastery }, "teamId"],
    [{ userId: userId.hr, level: "owner" }, "level"],
    [{ userId: userId.hr, documentId: documentId.minutes }, "documentId"],
  ]) {
    expect((await refused(400, share(body))).fields).toContain(field);
  }
  await refused(409, share({ userId: userId.viewer }));
  const [{ id }] = await member.all(`${PRICES}/shares`);
  await refused(404, () => member.delete(`documents/${documentId.questionnaire}/shares/${id}`));
  await refused(404, () => member.delete(`folders/${folderId.ideas}/shares/${id}`));
});

test("a manager cannot give themselves a share that would outlast their role", async ({ as }) => {
  const [admin, owner] = [await as("admin"), await as("owner")];
  const [shares, own] = [`folders/${folderId.board}/shares`, { userId: userId.admin, level: "viewer" }];
  expect(await refused(403, () => admin.post(shares, own))).toMatchObject({ rule: "no escalation" });
  const { id } = await succeeds(owner.post(shares, own), 201);
  expect(await refused(403, () => admin.patch(`${shares}/${id}`, { level: "manager" }))).toMatchObject({
    rule: "no escalation",
  });
});

test("saving what is already there needs no more than editing does, and logs no move", async ({ as, office }) => {
  const [member, editor] = [await as("member"), await as("editor")];
  const { title, body, folderId: same } = await succeeds(editor.get(PRICES));
  // Its status aside, `refused` shows that nothing was stored or logged.
  await refused(200, () => editor.patch(PRICES, { title, body, folderId: same }));
  await refused(200, () => member.patch(PRICES, { folderId: same }));
  await refused(200, () => member.patch(`folders/${folderId.ideas}`, { parentId: null, locked: false }));
  await refused(403, () => editor.patch(PRICES, { folderId: same }));

  await succeeds(member.delete(PRICES), 204);
  await succeeds(member.post("folders", { name: "Sealed", locked: true }), 201);
  const logged = (await office.events("kind=access")).map(({ action }) => action);
  expect(logged.slice(0, 4)).toEqual(["folder.lock", "link.delete", "share.delete", "share.delete"]);
});

test("a stale share dialog does not undo a revocation, and namesakes are told apart @browser", async ({
  as,
  office,
  visit,
}) => {
  await office.newTeam("Backend", { parentId: teamId.operations });
  const page = await visit("member", `${PRICES}/shares`);
  await expect(page.getByLabel("Team", { exact: true })).toContainText(/Engineering \/ Backend.*Operations \/ Backend/);
  const owner = await as("owner");
  const { id } = (await owner.all(`${PRICES}/shares`)).find((share) => share.userId === userId.editor);
  await succeeds(owner.patch(`${PRICES}/shares/${id}`, { level: "viewer" }));
  const row = page.getByRole("listitem").filter({ hasText: "Elena Rossi" });
  await row.getByText("Change").click();
  await button(row, "Make manager").click();
  await expect(row.getByRole("alert")).toContainText("Someone else has changed this");
  expect(await succeeds(owner.get(`${PRICES}/shares/${id}`))).toMatchObject({ level: "viewer" });

  await succeeds(owner.post("folders", { name: "Handbook" }), 201);
  const { items } = await succeeds(owner.get("/o/acme/choices/destinations?q=handbook"));
  expect(items.map(({ label }) => label)).toEqual(["Handbook (Olivia Hart)", "Handbook (Hana Kowalski)"]);
});

test("making a folder or a document needs document:create, even of an editor", async ({ as }) => {
  const share = { userId: userId.viewer, level: "manager" };
  await succeeds((await as("member")).post(`folders/${folderId.ideas}/shares`, share), 201);
  const viewer = await as("viewer");
  await refused(403, () => viewer.post("documents", { title: "Mine", folderId: folderId.ideas }));
  await refused(403, () => viewer.post("folders", { name: "Mine" }));
});

test("what a leaver owned keeps its shares, is reached by an administrator, and does not come back to them", async ({
  as,
  office,
}) => {
  const [owner, admin] = [await as("owner"), await as("admin")];
  await succeeds(owner.delete(`members/${userId.member}`), 204);
  expect(await succeeds(admin.get(PRICES))).toMatchObject({ ownerId: null, can: { share: true, delete: true } });
  expect(await succeeds(admin.get(`folders/${folderId.ideas}`))).toMatchObject({ ownerId: null, can: { share: true } });
  await expectStatuses(as, PRICES, { editor: 200, hr: 404 });
  expect(await admin.all(`documents/${documentId.questionnaire}/shares`)).toEqual([]);
  expect((await office.events("kind=access")).map(({ action }) => action)).toEqual(
    expect.arrayContaining(["member.disown", "team.leave", "share.delete", "link.lapse"]),
  );
  expect(await succeeds(admin.get(`teams/${teamId.buying}`))).toMatchObject({ memberIds: [userId.editor], version: 2 });
});

test("token scopes, route rules and view-as narrow what a share gives", async ({ as, office }) => {
  const member = await as("member");
  const { token } = await succeeds(member.post("tokens", { name: "Reader", scopes: ["documents:read"] }), 201);
  const [nobody, bearer] = [await as("nobody"), { authorization: `Bearer ${token}` }];
  expect(await succeeds(nobody.get(PRICES, bearer))).toMatchObject({ can: { update: false, share: false } });
  await succeeds(nobody.get(`${PRICES}/shares`, bearer));
  await refused(403, () => nobody.post(`${PRICES}/shares`, { everyone: true, level: "viewer" }, bearer));
  await refused(403, () => nobody.get("folders", bearer));

  await office.rule("POST documents/[id]/shares", ["admin"]);
  await office.rule("GET documents/[id]/shares", ["admin"]);
  expect((await succeeds(member.get(PRICES))).can).toMatchObject({ update: true, share: false });
  await refused(403, () => member.post(`${PRICES}/shares`, { everyone: true, level: "viewer" }));
  await refused(403, () => member.get(`${PRICES}/access`));

  // Hana may view as Ivy, and sees only the documents that both of them can.
  await office.member("hr", { grants: ["member:view-as"] });
  const hr = await as("hr");
  expect(await idsIn(await as("intern"), "documents")).toEqual(idsOf(documentId, "welcome conduct checkout"));
  await succeeds(hr.post(`members/${userId.intern}/view-as`, {}), 204);
  expect(await idsIn(hr, "documents?limit=1")).toEqual(idsOf(documentId, "welcome conduct"));
  await refused(404, () => hr.get(`documents/${documentId.checkout}`));
  const { id } = await succeeds((await as("hr")).post("documents", { title: "Hana's own" }), 201);
  await office.member("intern", { grants: ["document:manage:any"] });
  expect(await idsIn(hr, "documents")).toEqual([...idsOf(documentId, "welcome conduct"), id]);
});

test("the share dialog lists who has access and from where, and gives and revokes it @browser", async ({
  as,
  visit,
}) => {
  const page = await visit("lead", `documents/${documentId.checkout}`);
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog", { name: "Share “Checkout rebuild”" });
  const row = (name) =>
    dialog.getByRole("region", { name: "Who has access" }).getByRole("listitem").filter({ hasText: name });
  await expect(row("Engineering")).toContainText(/Inherited from Plans\s*editor/);
  await expect(row("Ivy Chen")).toContainText(/Inherited from Checkout\s*viewer/);

  await dialog.getByText("To a person").click();
  const form = dialog.locator("form").filter({ has: button(page, "Share with this person") });
  await form.getByLabel("Person").selectOption({ label: "Hana Kowalski" });
  await button(form, "Share with this person").click();
  await expect(row("Hana Kowalski")).toContainText("Shared on this document");
  await row("Hana Kowalski").getByText("Change").click();
  await button(row("Hana Kowalski"), "Make editor").click();
  await expect(button(row("Hana Kowalski"), "Make viewer")).toBeVisible();

  const hers = await visit("hr", "documents");
  await link(hers, "Shared with me").click();
  await expect(link(hers, "Your first week")).toHaveCount(0);
  await link(hers, "Checkout rebuild").click();
  await expect(link(hers, "Edit")).toBeVisible();
  await expect(button(hers, "Share")).toHaveCount(0);

  await confirm(row("Hana Kowalski"), "Revoke");
  await expect(row("Hana Kowalski")).toHaveCount(0);
  expect((await go(hers, hers.url())).status()).toBe(404);

  await dialog.getByText("To every member").click();
  await button(dialog, "Share with every member").click();
  await expect(row("Every member")).toContainText("viewer");
  await succeeds((await as("hr")).get(`documents/${documentId.checkout}`));
});

test("without JavaScript, sharing has a page of its own @browser", async ({ as, visit }) => {
  const page = await visit("member", `folders/${folderId.ideas}`, { javaScriptEnabled: false });
  await link(page, "Share").click();
  await expect(heading(page, "Share “Ideas for next season”")).toBeVisible();
  await page.getByText("To a team").click();
  await page.getByLabel("Team", { exact: true }).selectOption({ label: "Backend" });
  await button(page, "Share with this team").click();
  await expect(page.getByRole("region", { name: "Who has access" })).toContainText("Backend");
  await succeeds((await as("engineer")).get(`folders/${folderId.ideas}`));
});
