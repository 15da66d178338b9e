import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { storedData } from "@/test/database";
import { button, client, expect, go, heading, refused, replay, succeeds, userId } from "../support";
import { test } from "../support/directory";
import { bearer, withToken } from "../support/tokens";

const at = (path) => `/api/orgs/initech/${path}`;
const invite = (api, name) => api.post(at("invitations"), { email: `${name}@initech.test`, roles: ["member"] });
const seats = async (api) => (await succeeds(api.get(at("plan")))).usage.members;
const accept = (base, { url }) =>
  replay(client(base), "registerAndAccept", {
    params: { secret: url.split("/").at(-1) },
    values: { name: "Guest", password: `${DEMO_PASSWORD} walnut ferry dusk` },
  });

test("the plan page shows the seats, and what the plan lacks is disabled with the reason @browser", async ({
  visit,
}) => {
  const page = await visit("initechOwner", "/o/initech/admin/plan");
  await expect(page.getByRole("region", { name: "Seats" })).toContainText("2 of 3 used");
  await expect(button(page, "Save")).toHaveCount(0);
  for (const [path, control, reason] of [
    ["admin/roles", "New role", "The free plan doesn't include custom roles. The team plan does."],
    ["admin/audit", "Download CSV", "The free plan doesn't include audit log export. The unlimited plan does."],
  ]) {
    await go(page, `/o/initech/${path}`);
    await expect(button(page, control)).toBeDisabled();
    await expect(page.getByText(reason)).toBeVisible();
  }
  expect((await go(page, "/o/initech/admin/roles/new")).status()).toBe(403);
  await expect(heading(page, "This is not in your plan")).toBeVisible();
  await expect(page.getByText("Request access")).toHaveCount(0);

  await go(page, "/o/initech/admin/invitations");
  await page.getByLabel("Email").fill("last@initech.test");
  await button(page, "Create link").click();
  await expect(page.getByText("All 3 seats of the free plan are taken.")).toBeVisible();
  await expect(button(page, "Create link")).toBeDisabled();
  await expect(page.getByRole("status")).toContainText("/invite/");

  const root = await visit("root", "/o/initech/admin/plan");
  await root.getByLabel("Plan", { exact: true }).selectOption("team");
  await button(root, "Save").click();
  await expect(root.getByRole("region", { name: "Seats" })).toContainText("3 of 25 used");
  expect((await go(page, "/o/initech/admin/roles/new")).status()).toBe(200);
});

test("each plan has its features, for every role, and only the superuser changes it", async ({ as }) => {
  const [owner, member, root] = [await as("initechOwner"), await as("freelancer"), await as("root")];
  const role = (api, key) => api.post(at("roles"), { key, name: key });
  const csv = (api) => api.get(at("audit?format=csv"));
  const token = bearer(
    owner.base,
    (await succeeds(owner.post(at("tokens"), { name: "T", scopes: ["roles:write", "audit:read"] }), 201)).token,
  );
  for (const api of [owner, root, token]) {
    expect(await refused(403, () => role(api, "clerk"))).toMatchObject({ rule: "plan" });
    expect(await refused(403, () => csv(api))).toMatchObject({ rule: "plan" });
  }
  // A larger plan wouldn't help him, so he isn't told that it would.
  expect(await refused(403, () => role(member, "clerk"))).toMatchObject({ rule: "role.create" });
  await succeeds(owner.get(at("audit")));

  await refused(403, () => owner.patch(at("plan"), { plan: "unlimited" }));
  await refused(400, () => owner.patch(at("settings"), { plan: "unlimited" }));
  await refused(400, () => root.patch(at("plan"), { plan: "gold" }));
  await succeeds(root.patch(at("plan"), { plan: "team" }));
  await succeeds(role(owner, "clerk"), 201);
  await refused(403, () => csv(owner));
  await succeeds(root.patch(at("plan"), { plan: "unlimited" }));
  await succeeds(csv(owner));
  expect((await owner.all(at("audit?q=plan.update")))[0]).toMatchObject({
    before: { plan: "team" },
    after: { plan: "unlimited" },
    superuser: true,
  });
});

test("of ten invitations for the last seat, one is made", async ({ as, baseURL }) => {
  const owner = await as("initechOwner");
  const replies = await Promise.all(Array.from({ length: 10 }, (_, n) => invite(owner, `guest${n}`)));
  expect(replies.map(({ status, body }) => body.rule ?? status).sort()).toEqual([201, ...Array(9).fill("plan")]);
  expect(await seats(owner)).toEqual({ used: 3, invited: 1, limit: 3 });

  // The same address takes no second seat, and nor does accepting.
  const { email } = replies.find(({ status }) => status === 201).body;
  await succeeds(accept(baseURL, await succeeds(invite(owner, email.split("@")[0]), 201)));
  expect(await seats(owner)).toEqual({ used: 3, invited: 0, limit: 3 });
});

test("a seat is freed by a withdrawal, an expiry or a suspension, and reinstating takes one", async ({ as, clock }) => {
  const owner = await as("initechOwner");
  const setActive = (active) => owner.patch(at(`members/${userId.freelancer}`), { active });
  await succeeds(setActive(false));
  const [first, second] = [await succeeds(invite(owner, "a"), 201), await succeeds(invite(owner, "b"), 201)];
  expect(await refused(403, () => setActive(true))).toMatchObject({ rule: "plan" });
  await succeeds(owner.delete(at(`invitations/${first.id}`)), 204);
  await succeeds(setActive(true));
  await refused(403, () => invite(owner, "c"));
  clock.set(second.expiresAt);
  await succeeds(invite(owner, "c"), 201);
});

test("a directory group fills the seats and no more, by sign-in or by JWT", async ({
  as,
  signIn,
  directory,
  baseURL,
}) => {
  const owner = await as("initechOwner");
  await succeeds(owner.post(at("group-mappings"), { group: "acme-staff", role: "member" }), 201);
  const people = await Promise.all(["dana", "lior"].map((name) => signIn(name)));
  expect((await Promise.all(people.map(({ api }) => api.status(at("me"))))).sort()).toEqual([200, 404]);
  // Both still get into Acme.
  for (const { api } of people) expect(await api.status("me")).toBe(200);
  const program = bearer(baseURL, await directory.jwt("importer", ["acme-staff"]));
  expect(await program.status(at("me"))).toBe(404);
  expect(await seats(owner)).toMatchObject({ used: 3 });
  expect(await owner.all(at("audit?kind=refusal&q=member.enrol"))).toContainEqual(
    expect.objectContaining({ detail: "403 plan" }),
  );

  await succeeds(owner.patch(at(`members/${userId.freelancer}`), { active: false }));
  expect(await program.status(at("me"))).toBe(200);
});

test("a downgrade deletes nothing, and only stops more from being added", async ({ as, office, baseURL }) => {
  const [root, owner, lead] = [await as("root"), await as("owner"), await as("lead")];
  const token = await withToken(lead, ["audit:read"]);
  const invitation = await succeeds(owner.post("invitations", { email: "new@acme.test", roles: ["viewer"] }), 201);
  expect(await succeeds(owner.get("plan"))).toMatchObject({ plan: "unlimited", usage: { members: { limit: null } } });
  const before = await storedData();
  await succeeds(root.patch("plan", { plan: "free" }));
  const changed = Object.entries(await storedData()).filter(([table, rows]) => String(rows) !== String(before[table]));
  expect(changed.map(([table]) => table)).toEqual(["Organization", "changesAudited"]);

  // Lena reads the log by a custom role, which can still be narrowed.
  expect([await lead.status("audit"), await token.status("audit")]).toEqual([200, 200]);
  await office.role("developer", { permissions: [] });
  expect(await lead.status("audit")).toBe(403);

  await refused(403, () => owner.post("invitations", { email: "other@acme.test", roles: [] }));
  expect(await refused(403, () => accept(baseURL, invitation))).toMatchObject({ rule: "plan" });
  await succeeds(root.patch("plan", { plan: "team" }));
  await succeeds(accept(baseURL, invitation));
});
