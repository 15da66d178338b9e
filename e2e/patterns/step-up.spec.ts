import { DEMO_PASSWORD } from "@/lib/demo/personas";
import {
  PERSONAS,
  accessRequestId,
  button,
  client,
  confirm,
  documentId,
  expect,
  folderId,
  go,
  postId,
  prisma,
  productId,
  refused,
  replay,
  roomId,
  succeeds,
  teamId,
  userId,
} from "../support";
import { chooseInDirectory, test } from "../support/directory";
import { bearer, withToken } from "../support/tokens";

const TEN_MINUTES = 600_000;
const prompt = (page) => page.getByRole("group", { name: "Confirm it’s you" });
const tokensNamed = (name) => prisma().token.count({ where: { name } });
const turnOn = async (as) => succeeds((await as("owner")).patch("settings", { confirmSensitive: true }));
const newToken = (api) => api.post("tokens", { name: "Sync", scopes: ["posts:read"] });

async function fillTokenForm(page) {
  await go(page, "admin/tokens");
  await page.getByLabel("Name").fill("Nightly export");
  await page.getByRole("checkbox", { name: "posts:read" }).check();
  await button(page, "Create token").click();
  await expect(prompt(page)).toContainText("within 10 minutes");
  expect(await tokensNamed("Nightly export")).toBe(0);
}

async function confirmWith(page, password) {
  await prompt(page).getByLabel("Password").fill(password);
  await prompt(page).getByLabel("Password").press("Enter");
}

test("after ten minutes a form asks for the password, keeps what was typed, and saves once @browser", async ({
  visit,
  as,
  office,
  clock,
}) => {
  const page = await visit("admin", "admin/settings");
  await page.getByLabel("Confirm sensitive changes").check();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toHaveText("Saved.");
  const room = await page.context().newPage();
  await go(room, `rooms/${roomId.everyone}`);
  const stolen = client((await as("nobody")).base, {
    cookie: (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; "),
  });

  clock.set(Date.now(), TEN_MINUTES);
  await fillTokenForm(page);
  await confirmWith(page, "not the password");
  await expect(prompt(page)).toContainText("That is not your password.");
  await expect(page.getByLabel("Name")).toHaveValue("Nightly export");
  await expect(page.getByRole("checkbox", { name: "posts:read" })).toBeChecked();
  expect(await stolen.status("me")).toBe(200);

  await confirmWith(page, DEMO_PASSWORD);
  await expect(page.getByRole("status")).toContainText("kw_");
  expect(await prisma().token.findMany({ where: { name: "Nightly export" } })).toMatchObject([
    { scopes: "posts:read" },
  ]);
  expect(await office.events("kind=sign-in&q=step-up")).toContainEqual(
    expect.objectContaining({ actorId: userId.admin }),
  );

  // The old session has ended, and a room in another tab goes on with the new one.
  expect(await stolen.status("me")).toBe(401);
  await succeeds((await as("owner")).post(`rooms/${roomId.everyone}/messages`, { body: "Still there?" }), 201);
  await expect(room.getByRole("log")).toContainText("Still there?");
});

test("so do a button behind a question, a dialog and the permission matrix @any-database", async ({ visit, as }) => {
  await turnOn(as);
  const page = await visit("admin", "");
  const staleAt = async (path) => {
    await page.request.delete("/api/orgs/acme/step-up");
    await go(page, path);
  };

  await staleAt(`admin/members/${userId.viewer}`);
  await confirm(page, "Suspend");
  await confirmWith(page, DEMO_PASSWORD);
  await expect(button(page, "Reinstate")).toBeVisible();

  await staleAt(`documents/${documentId.minutes}`);
  await button(page, "Share").click();
  await page.getByText("New link").click();
  await button(page, "Make a link").click();
  await confirmWith(page, DEMO_PASSWORD);
  await expect(page.getByRole("dialog").getByText("/shared/")).toBeVisible();
  expect(await prisma().shareLink.count({ where: { documentId: documentId.minutes } })).toBe(1);

  await staleAt("admin/roles");
  await page.getByRole("checkbox", { name: /Viewer.*audit:view|audit:view.*Viewer/ }).check();
  await page.getByRole("button", { name: "Save" }).click();
  await confirmWith(page, DEMO_PASSWORD);
  await expect.poll(async () => (await as("intern")).status("audit")).toBe(200);
});

test("without JavaScript it is confirmed in another tab @any-database", async ({ visit, as }) => {
  await turnOn(as);
  const page = await visit("member", "", { javaScriptEnabled: false });
  await page.request.delete("/api/orgs/acme/step-up");
  await fillTokenForm(page);
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Confirm in a new tab" }).click();
  const tab = await opened;
  await tab.getByLabel("Password").fill(DEMO_PASSWORD);
  await button(tab, "Confirm").click();
  await expect(tab.getByText("You are confirmed until")).toBeVisible();
  await button(page, "Create token").click();
  await expect(page.getByRole("status")).toContainText("kw_");
  expect(await tokensNamed("Nightly export")).toBe(1);
});

test("a stale session is refused every change of access, and nothing else", async ({
  as,
  office,
  clock,
  directory,
  baseURL,
}) => {
  const start = Date.now();
  clock.set(start);
  const [owner, root] = [await as("owner"), await as("root")];
  const made = async (path, body) => `${path}/${(await succeeds(owner.post(path, body), 201)).id}`;
  const minutes = `documents/${documentId.minutes}`;
  const deletable = [
    await made("roles", { key: "spare", name: "Spare" }),
    await made("teams", { name: "Spare" }),
    await made("invitations", { email: "new@acme.test", roles: [] }),
    await made("group-mappings", { group: "robots", role: "admin" }),
    await made("route-rules", { method: "GET", path: "feedback", roles: ["hr"] }),
    await made("tokens", { name: "Spare", scopes: ["posts:read"] }),
    await made(`${minutes}/shares`, { userId: userId.hr, level: "viewer" }),
    await made(`${minutes}/links`, {}),
    `members/${userId.viewer}`,
    `access-requests/${(await office.lend("member2", "hr")).id}`,
  ];
  const room = await made("rooms", { name: "Den" });
  const token = await withToken(owner, ["members:write"]);
  const jwt = bearer(baseURL, await directory.jwt("robot", ["robots"], { exp: Math.floor(start / 1000) + 3600 }));
  expect(await succeeds(owner.get("settings"))).toMatchObject({ confirmSensitive: false });
  await succeeds(owner.patch("settings", { confirmSensitive: true }));

  clock.set(start, TEN_MINUTES - 1);
  await succeeds(newToken(owner), 201);
  clock.set(start, TEN_MINUTES);
  for (const [method, path, body] of [
    ...deletable.map((path) => ["delete", path]),
    ["post", "tokens", { name: "Sync", scopes: ["posts:read"] }],
    ["patch", `members/${userId.viewer}`, { roles: ["admin"] }],
    ["post", "roles", { key: "other", name: "Other" }],
    ["patch", deletable[0], { permissions: ["*"] }],
    ["post", "teams", { name: "Other" }],
    ["patch", `teams/${teamId.backend}`, { memberIds: [userId.viewer] }],
    ["post", "invitations", { email: "other@acme.test", roles: [] }],
    ["post", "group-mappings", { group: "others", role: "viewer" }],
    ["post", "route-rules", { method: "GET", path: "posts", roles: ["hr"] }],
    ["patch", deletable[4], { roles: ["viewer"] }],
    ["patch", "settings", { confirmSensitive: false }],
    ["patch", "settings", { publicPosts: true }],
    ["post", `access-requests/${accessRequestId.invoices}/approve`],
    ["post", `folders/${folderId.board}/shares`, { everyone: true, level: "viewer" }],
    ["patch", deletable[6], { level: "editor" }],
    ["post", `${minutes}/links`, {}],
    ["patch", minutes, { folderId: folderId.handbook }],
    ["patch", `folders/${folderId.takeover}`, { parentId: folderId.handbook }],
    ["patch", `folders/${folderId.board}`, { locked: true }],
    ["patch", `products/${productId.knife}`, { ageRestricted: false }],
    ["patch", room, { participantIds: [userId.viewer] }],
    ["patch", `people/${userId.finance}`, { managerId: userId.manager }],
  ]) {
    expect(await refused(403, () => owner[method](path, body)), `${method} ${path}`).toMatchObject({
      rule: "step-up",
      detail: expect.stringContaining("within 10 minutes of signing in"),
    });
  }
  const form = { params: { org: "acme", id: userId.viewer }, kinds: { roles: "list" }, values: { roles: ["admin"] } };
  expect(await refused(403, () => replay(owner, "updateMember", form))).toMatchObject({ rule: "step-up" });
  expect(await refused(403, () => root.patch("plan", { plan: "team" }))).toMatchObject({ rule: "step-up" });
  expect((await office.events("kind=refusal"))[0]).toMatchObject({ detail: "403 step-up" });

  await refused(404, () => owner.delete("tokens/none"));
  await refused(400, () => owner.post("route-rules", { method: "POST", path: "step-up", roles: ["owner"] }));
  await succeeds(owner.patch(`products/${productId.knife}`, { name: "Knife", ageRestricted: true }));
  await succeeds(owner.patch(`posts/${postId.welcome}`, { title: "Hello" }));
  await succeeds(owner.patch(room, { name: "Study" }));
  await succeeds(owner.patch(minutes, { title: "Minutes", folderId: folderId.board }));
  await succeeds(owner.patch("settings", { brandColor: "#123456", confirmSensitive: true }));
  await succeeds(owner.post(`access/what-if/members/${userId.viewer}`, { roles: ["admin"] }));
  for (const program of [token, jwt]) await succeeds(program.patch(`members/${userId.viewer}`, { roles: ["member"] }));

  await succeeds(owner.post("step-up", { password: DEMO_PASSWORD }), 204);
  for (const path of deletable) await succeeds(owner.delete(path), 204);
});

test("an organization that doesn't ask is as before, and an invitation outlasts its sender's ten minutes", async ({
  as,
  clock,
}) => {
  const [femi, hugo, guest] = [await as("freelancer"), await as("hooliOwner"), await as("globexMember")];
  const invitation = { email: PERSONAS.globexMember.email, roles: ["member"] };
  const { url } = await succeeds(hugo.post("/api/orgs/hooli/invitations", invitation), 201);
  clock.set(Date.now(), TEN_MINUTES);
  const token = { name: "Sync", scopes: ["posts:read"] };
  await refused(403, () => femi.post("/api/orgs/hooli/tokens", token));
  await succeeds(femi.post("/api/orgs/initech/tokens", token), 201);
  await succeeds(replay(guest, "acceptInvitation", { params: { secret: url.split("/").at(-1) } }));
  expect(await guest.status("/api/orgs/hooli/me")).toBe(200);
});

test("wrong passwords are throttled together with those at sign-in", async ({ as, office, baseURL }) => {
  await turnOn(as);
  const mei = await as("member");
  await succeeds(mei.delete("step-up"), 204);
  for (let round = 0; round < 5; round++) {
    expect(await refused(400, () => mei.post("step-up", { password: "wrong" }))).toMatchObject({
      fields: ["password"],
    });
    await client(baseURL).signIn({ email: PERSONAS.member.email, password: "wrong" });
  }
  const reply = await mei.post("step-up", { password: DEMO_PASSWORD });
  expect([reply.status, reply.headers.has("retry-after")]).toEqual([429, true]);
  await refused(403, () => newToken(mei));
  expect((await office.events("kind=sign-in-failure"))[0]).toMatchObject({ target: PERSONAS.member.email });
});

test("company sign-in confirms in another tab, with max_age, and the form is then sent once @browser", async ({
  visit,
  as,
  directory,
}) => {
  await turnOn(as);
  const page = await visit("nobody", "/sign-in");
  await chooseInDirectory(page, "Dana Whitfield");
  await page.waitForURL((url) => url.pathname === "/");
  await page.request.delete("/api/orgs/acme/step-up");
  await fillTokenForm(page);

  const opened = page.context().waitForEvent("page");
  await button(page, "Confirm with company directory").click();
  await expect(prompt(page).getByLabel("Password")).toHaveCount(0);
  const tab = await opened;
  await tab.getByRole("button", { name: "Dana Whitfield" }).click();
  await expect(tab.getByText("You are confirmed until")).toBeVisible();
  const asked = directory.asked.filter((path) => path.startsWith("/auth?"));
  expect(asked.map((path) => new URLSearchParams(path).get("max_age"))).toEqual([null, "60"]);
  await expect(page.getByText("kw_")).toBeVisible();
  expect(await tokensNamed("Nightly export")).toBe(1);
});

for (const [what, secondsAgo, status] of [
  ["recent", 30, 201],
  ["old", 601, 403],
  ["in the future", -3600, 403],
  ["missing", undefined, 403],
]) {
  test(`a company sign-in whose auth_time is ${what} gets ${status} @any-database`, async ({
    as,
    signIn,
    directory,
  }) => {
    await turnOn(as);
    // The provider's own ID token always has a true auth_time, so this one is signed in its place.
    directory.intercept = (request, response) => {
      if (request.url !== "/token") return false;
      const nonce = new URLSearchParams(directory.asked.findLast((path) => path.startsWith("/auth?"))).get("nonce");
      const iat = Math.floor(Date.now() / 1000);
      const claims = { aud: "keyward", nonce, iat, groups: ["acme-staff"], auth_time: secondsAgo && iat - secondsAgo };
      void directory.jwt("dana", [], claims).then((id_token) => {
        response.writeHead(200, { "content-type": "application/json" });
        response.end(JSON.stringify({ id_token, access_token: "unused", token_type: "Bearer" }));
      });
      return true;
    };
    const { api } = await signIn("dana");
    expect((await newToken(api)).status).toBe(status);
    expect(await refused(400, () => api.post("step-up", { password: "none" }))).toMatchObject({ fields: ["password"] });
  });
}
