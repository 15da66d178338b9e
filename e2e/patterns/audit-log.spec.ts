import { PERSONAS, button, client, expect, expectStatuses, prisma, refused, succeeds, test, userId } from "../support";

test("a change of access is shown with its before and after @browser", async ({ visit, office }) => {
  await office.member("viewer", { roles: ["editor"] });
  const page = await visit("trainee", "admin/audit");
  await page.getByLabel("Kind").selectOption("access");
  await button(page, "Search").click();
  const row = page
    .getByRole("row", { name: "Olivia Hart gave Victor Nguyen the Editor role and took the Viewer role" })
    .first();
  await row.getByText("Before and after").click();
  await expect(row.getByRole("deletion")).toHaveText("Viewer");
  await expect(row.getByRole("insertion")).toHaveText("Editor");
});

test("sign-ins, failures and refusals are recorded, with no secret in either log", async ({ as, office, server }) => {
  const visitor = await as("nobody");
  await visitor.signIn({ email: PERSONAS.viewer.email, password: "my-other-password" });
  await visitor.signIn({ email: PERSONAS.viewer.email, password: "keyward-demo" });
  await visitor.get("roles");

  const [refusal, signIn] = await office.events();
  expect(refusal).toMatchObject({
    kind: "refusal",
    action: "GET roles",
    actorId: userId.viewer,
    detail: "403 role.view",
  });
  expect(signIn).toMatchObject({ kind: "sign-in", actorId: userId.viewer });
  expect((await office.events("kind=sign-in-failure"))[0]).toMatchObject({ target: PERSONAS.viewer.email });
  expect(server.output()).toContain('"event":"sign-in-failure"');
  const csv = (await (await as("admin")).get("audit?format=csv")).text;
  expect(csv).toContain('"refusal","Victor Nguyen"');
  expect(csv + server.output()).not.toMatch(/my-other-password|keyward-demo/);
});

test("a sign-in that concerns no organization is in the structured log", async ({ as, server }) => {
  await as("root");
  await expect.poll(server.output).toContain(`"event":"sign-in","userId":"${userId.root}"`);
});

test("who is let into a room is recorded, but not its name or key", async ({ as, office }) => {
  const member = await as("member");
  const { id } = await succeeds(member.post("rooms", { name: "Nightjar" }), 201);
  await succeeds(member.patch(`rooms/${id}`, { participantIds: [userId.junior], key: "nightjar" }));
  await succeeds(member.patch(`rooms/${id}`, { name: "Nightjar 2" }));

  const events = await office.events(`q=${id}`);
  expect(JSON.stringify(events)).not.toMatch(/nightjar/i);
  const [shared, opened, ...others] = events.filter(({ kind }) => kind === "access");
  expect([opened.after, others]).toEqual([{ participantIds: [userId.member], key: null }, []]);
  expect(shared).toMatchObject({ action: "room.share", before: opened.after, after: { key: "a new key" } });
  expect(shared.after.participantIds.sort()).toEqual([userId.member, userId.junior].sort());
});

test("it is read with audit:view, and changed by nobody", async ({ as, office }) => {
  await expectStatuses(as, "audit?format=csv", { trainee: 200, manager: 403, globexOwner: 404 });
  const [{ id }] = await office.events("kind=sign-in");
  const root = await as("root");
  await refused(405, () => root.delete(`audit/${id}`));
  await refused(405, () => root.patch(`audit/${id}`, { action: "nothing" }));
  await expect(prisma().$executeRaw`DELETE FROM "AuditEvent" WHERE id = ${id}`).rejects.toThrow("append-only");
  await refused(404, () => root.get(`/api/orgs/globex/audit/${id}`));
});

test("refusals with no credentials are recorded, but a flood of them is rationed @slow", async ({ launch }) => {
  const { url } = await launch();
  const [nobody, admin] = [client(url), client(url)];
  const began = Date.now();
  for (let sent = 0; sent < 600; sent += 1) await nobody.get("members");
  const minutes = Math.floor(Date.now() / 60_000) - Math.floor(began / 60_000) + 1;

  await admin.signIn({ email: PERSONAS.admin.email, password: "keyward-demo" });
  const refusals = await admin.all("audit?kind=refusal&q=members&limit=100");
  expect(refusals[0]).toMatchObject({ action: "GET members", actorId: null });
  expect(refusals.length).toBeGreaterThanOrEqual(120);
  expect(refusals.length).toBeLessThanOrEqual(120 * minutes);
});
