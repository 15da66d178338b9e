import {
  accessRequestId,
  button,
  confirm,
  expect,
  go,
  heading,
  link,
  postId,
  refused,
  succeeds,
  test,
  userId,
} from "../support";

const MINUTE = 60_000;
const ask = (api, role, more) => api.post("access-requests", { role, minutes: 30, reason: "Cover", ...more });
const one = ({ id }) => `access-requests/${id}`;
const rolesOf = async (api) => (await succeeds(api.get("me"))).roles;

test("a member asks from a 403 page, an admin approves from the inbox, and it ends by the clock @browser", async ({
  visit,
  clock,
}) => {
  const start = new Date(Date.now() + 86_400_000).toISOString().replace(/T.*/, "T03:00:00Z");
  clock.set(start);
  const noor = await visit("member2", "reports", { timezoneId: "Asia/Tokyo" });
  expect(noor.status).toBe(403);
  await expect(noor.getByRole("region", { name: "Request access" })).toContainText("Manager, Finance or Admin");
  await link(noor, "Request access").click();
  await expect(noor.getByLabel("Role")).toHaveValue("manager");
  await noor.getByLabel("Minutes").fill("90");
  await noor.getByLabel("Reason").fill("To check the sales figures.");
  await button(noor, "Send request").click();
  await expect(heading(noor, "Manager for 90 minutes")).toBeVisible();
  await expect(button(noor, "Approve")).toHaveCount(0);

  const adam = await visit("admin", "");
  await link(adam, "Access requests 2 waiting").click();
  const waiting = adam.getByRole("listitem").filter({ hasText: "To check the sales figures." });
  await button(waiting, "Approve").click();
  await expect(link(adam, "Access requests 1 waiting")).toBeVisible();

  // The menu and the banner follow on her next click, with no reload.
  await link(noor, "Posts").click();
  await link(noor, "Reports").click();
  await expect(heading(noor, "Reports")).toBeVisible();
  // 03:00 UTC is noon in Tokyo.
  await expect(noor.getByRole("note", { name: "Temporary access" })).toContainText(/Manager role until .*13:30 GMT\+9/);

  clock.set(start, 90 * MINUTE);
  await link(noor, "Posts").click();
  await expect(noor.getByRole("note", { name: "Temporary access" })).toHaveCount(0);
  expect((await go(noor, "reports")).status()).toBe(403);
  await go(noor, "access-requests");
  await expect(noor.getByRole("row", { name: "Manager for 90 minutes" })).toContainText("expired");
});

test("a 403 page offers only a role that would help @any-database", async ({ as, office }) => {
  const offer = async (persona, path) => {
    const { status, text } = await (await as(persona)).get(`/o/acme/${path}`);
    expect(status, path).toBe(403);
    return /href="[^"]*access-requests\/new\?role=(\w+)/.exec(text)?.[1] ?? null;
  };
  expect(await offer("member", `posts/${postId.styleGuide}/edit`)).toBe("editor");
  expect(await offer("hr", "reports/payroll")).toBe("finance");
  expect(await offer("member", "admin/members")).toBe("admin");
  // It would take two roles, a deny beats every role, and a temporary role makes no roles.
  expect(await offer("member", "reports/payroll")).toBe(null);
  expect(await offer("trainee", "posts/new")).toBe(null);
  expect(await offer("member", "admin/roles/new")).toBe(null);
  expect(await offer("admin", "feedback/new")).toBe(null);

  await office.role("finance", { active: false });
  expect(await offer("hr", "reports/payroll")).toBe(null);
  await office.rule("POST access-requests", ["owner"]);
  expect(await offer("member", "admin/members")).toBe(null);
});

test("only someone else who could give the role decides", async ({ as, office }) => {
  await office.member("viewer", { roles: ["member"], grants: ["member:manage"] });
  const [mei, clerk, admin, owner] = [await as("member"), await as("viewer"), await as("admin"), await as("owner")];
  const forOwner = await succeeds(ask(mei, "owner"), 201);
  const forFinance = await succeeds(ask(mei, "finance"), 201);
  const admins = await succeeds(ask(admin, "hr"), 201);
  const managers = await succeeds(ask(await as("manager"), "viewer"), 201);
  expect(forFinance).toMatchObject({ role: "finance", minutes: 30, reason: "Cover", status: "pending", until: null });

  for (const verb of ["approve", "reject"]) {
    for (const [api, request, rule] of [
      [mei, forFinance, "own request"],
      [admin, admins, "own request"],
      [admin, forOwner, "no escalation"],
      [clerk, forFinance, "no escalation"],
      // The clerk could give the viewer role, but not to someone whose access exceeds theirs.
      [clerk, managers, "no escalation"],
    ]) {
      expect(await refused(403, () => api.post(`${one(request)}/${verb}`))).toMatchObject({ rule });
    }
    const finance = await as("finance");
    await refused(404, () => finance.post(`${one(forFinance)}/${verb}`));
    const outsider = await as("globexOwner");
    await refused(404, () => outsider.post(`/api/orgs/globex/${one(forFinance)}/${verb}`));
  }
  expect(await rolesOf(mei)).toEqual(["member"]);

  await succeeds(admin.post(`${one(forFinance)}/approve`));
  await succeeds(owner.post(`${one(forOwner)}/reject`));
  expect(await rolesOf(mei)).toEqual(["finance", "member"]);
  for (const request of [forFinance, forOwner]) await refused(409, () => owner.post(`${one(request)}/approve`));
});

test("its time starts at the approval, which happens once and is audited", async ({ as, office, clock }) => {
  const [mei, admin, owner] = [await as("member"), await as("admin"), await as("owner")];
  const request = await succeeds(ask(mei, "lead"), 201);
  const later = Date.now() + 600 * MINUTE;
  clock.set(later);
  const replies = await Promise.all([admin, owner, admin, owner].map((api) => api.post(`${one(request)}/approve`)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);

  const until = new Date(later + 30 * MINUTE).toISOString();
  expect(await succeeds(mei.get(one(request)))).toMatchObject({ status: "approved", until });
  // With the roles that it includes.
  expect(await succeeds(mei.get("me"))).toMatchObject({
    roles: ["developer", "lead", "member"],
    temporaryRoles: [{ role: "lead", until }],
  });
  expect(await succeeds(admin.get(`members/${userId.member}`))).toMatchObject({
    roles: ["member"],
    temporaryRoles: ["lead"],
  });
  expect(await office.events(`q=${request.id}`)).toMatchObject([
    { kind: "access", action: "access-request.approve", before: { status: "pending" }, after: { role: "lead", until } },
    { action: "access-request.create", actorId: userId.member, after: { minutes: 30, reason: "Cover" } },
  ]);
});

test("a request is checked by field, and can't approve itself", async ({ as, office }) => {
  const mei = await as("member");
  await office.role("hr", { active: false });
  for (const [field, value] of [
    ...[0, -1, 10_081, 1.5, "60"].map((minutes) => ["minutes", minutes]),
    ...["nobody", "hr"].map((role) => ["role", role]),
    ["reason", " "],
    ["status", "approved"],
    ["until", "2099-01-01T00:00:00Z"],
    ["requesterId", userId.viewer],
  ]) {
    expect(await refused(400, () => ask(mei, "finance", { [field]: value }))).toMatchObject({ fields: [field] });
  }
  for (const minutes of [1, 10_080]) await succeeds(ask(mei, "finance", { minutes }), 201);

  // With the demo's own, she has three.
  for (let pending = 3; pending < 20; pending++) await succeeds(ask(mei, "finance"), 201);
  await refused(409, () => ask(mei, "finance"));
  expect(await (await as("viewer")).all("access-requests")).toEqual([]);
  expect(await mei.all("access-requests?status=pending")).toHaveLength(20);
});

test("its holder or an approver ends it early, and nobody else @browser", async ({ as, office, visit }) => {
  const [noor, admin, finance] = [await as("member2"), await as("admin"), await as("finance")];
  const first = await office.lend("member2", "finance");
  await refused(404, () => finance.delete(one(first)));
  await succeeds(admin.delete(one(first)), 204);
  expect(await rolesOf(noor)).toEqual(["member"]);
  await refused(409, () => admin.delete(one(first)));
  await refused(409, () => admin.post(`${one(first)}/approve`));

  const second = await office.lend("member2", "owner");
  await refused(403, () => admin.delete(one(second)));
  const page = await visit("member2", one(second));
  await confirm(page, "End now");
  await expect(page.getByText("ended", { exact: true })).toBeVisible();
  expect(await rolesOf(noor)).toEqual(["member"]);

  await succeeds((await as("member")).delete(one({ id: accessRequestId.invoices })), 204);
  expect(await succeeds(admin.get(one({ id: accessRequestId.invoices })))).toMatchObject({ status: "withdrawn" });
});

test("it ends with a suspension, a removal or its role, and doesn't come back", async ({ as, office }) => {
  const [mei, owner] = [await as("member"), await as("owner")];
  const lent = await office.lend("member", "hr");
  await office.member("member", { active: false });
  await office.member("member", { active: true });
  expect(await rolesOf(mei)).toEqual(["member"]);
  await refused(409, () => owner.post(`access-requests/${accessRequestId.invoices}/approve`));

  const role = await office.newRole("auditor", ["audit:view"]);
  const [running, pending] = [await office.lend("member", "auditor"), await succeeds(ask(mei, "auditor"), 201)];
  await office.role("auditor", { active: false });
  expect(await mei.status("audit")).toBe(403);
  await succeeds(owner.delete(`roles/${role.id}`), 204);
  await office.newRole("auditor", ["person:view:pay"]);
  await refused(404, () => owner.post(`${one(pending)}/approve`));
  expect(await rolesOf(mei)).toEqual(["member"]);

  const leavers = await office.lend("viewer", "hr");
  await succeeds(owner.delete(`members/${userId.viewer}`), 204);
  for (const { id } of [lent, running, pending, leavers]) {
    expect((await office.events(`kind=access&q=${id}`))[0]).toMatchObject({ after: { status: "ended" } });
  }
});
