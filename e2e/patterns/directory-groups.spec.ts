import { confirm, expect, go, heading, prisma, refused, succeeds, userId } from "../support";
import { chooseInDirectory, test } from "../support/directory";

const rolesOf = async ({ api }, org = "acme") => (await succeeds(api.get(`/api/orgs/${org}/me`))).roles;
const idOf = async ({ api }) => (await api.get("/api/auth/session")).body.user.id;
async function homeOf({ api }) {
  const { status, text } = await api.get("/");
  expect(status).toBe(200);
  return text;
}
const UNKNOWN = "Your groups could not be read";

test("the demo's own directory signs Dana in, and brings her back to the page she wanted @slow", async ({
  visit,
  launch,
}) => {
  const { url } = await launch();
  for (const origin of [url, url.replace("localhost", "127.0.0.1")]) {
    const page = await visit("nobody", `${origin}/o/acme/posts?q=tent`);
    await chooseInDirectory(page, "Dana Whitfield");
    await expect(heading(page, "Posts")).toBeVisible();
    expect(page.url()).toBe(`${origin}/o/acme/posts?q=tent`);
    await expect(page.getByRole("button", { name: "Dana Whitfield" })).toContainText("editor");

    // The same browser is asked again, and can come back as someone else.
    await go(page, `${origin}/sign-in?callbackUrl=/o/acme/orders`);
    await chooseInDirectory(page, "Omar Diallo");
    await expect(page.getByRole("button", { name: "Switch persona: Omar Diallo" })).toContainText("manager");
  }
});

test("outside the demo there is no such directory @slow", async ({ visit, launch }) => {
  const { url } = await launch({ KEYWARD_DEMO: "0" });
  const page = await visit("nobody", `${url}/sign-in`);
  await expect(heading(page, "Sign in")).toBeVisible();
  await expect(page.getByRole("button", { name: "company directory" })).toHaveCount(0);
  expect((await fetch(`${url}/demo-directory/.well-known/openid-configuration`)).status).toBe(404);
  expect((await fetch(`${url}/session/directory`, { method: "POST" })).status).toBe(401);
});

test("each organization maps groups in its own way, and an unmapped person gets into none", async ({ signIn }) => {
  const lior = await signIn("lior");
  expect(await rolesOf(lior)).toEqual(["finance", "member"]);
  expect(await rolesOf(lior, "globex")).toEqual(["viewer"]);

  const nadia = await signIn("nadia");
  expect(await homeOf(nadia)).toContain("You are not an active member of any.");
  await refused(404, () => nadia.api.get("products"));
});

test("a role goes when its group does, and an assigned role stays", async ({ signIn, directory, as }) => {
  const admin = await as("admin");
  const first = await signIn("dana");
  const id = await idOf(first);
  expect(await rolesOf(first)).toEqual(["editor", "member"]);
  await succeeds(admin.patch(`members/${id}`, { roles: ["hr"] }));

  directory.people.dana.groups = ["acme-staff"];
  expect(await rolesOf(await signIn("dana"))).toEqual(["hr", "member"]);
  expect(await rolesOf(first), "her earlier session").toEqual(["hr", "member"]);
  expect(await succeeds(admin.get(`members/${id}`))).toMatchObject({ roles: ["hr"], mappedRoles: ["member"] });
  expect((await admin.all(`audit?kind=access&actorId=${id}`))[0]).toMatchObject({
    before: { mappedRoles: ["editor", "member"] },
    after: { mappedRoles: ["member"] },
  });

  await succeeds(admin.patch(`members/${id}`, { roles: [] }));
  directory.people.dana.groups = [];
  await signIn("dana");
  await refused(404, () => first.api.get("posts"));
});

test("signing in again lifts neither a suspension nor a deny", async ({ signIn, as }) => {
  const admin = await as("admin");
  const member = `members/${await idOf(await signIn("dana"))}`;
  await succeeds(admin.patch(member, { active: false, denies: ["product:view"] }));
  const { api } = await signIn("dana");
  await refused(404, () => api.get("posts"));
  await succeeds(admin.patch(member, { active: true }));
  await refused(403, () => api.get("products"));
});

test("accounts link by subject, and never by email", async ({ signIn, directory }) => {
  const emailOf = async (id) => (await prisma().user.findUnique({ where: { id } })).email;
  const dana = await idOf(await signIn("dana"));
  expect(await emailOf(dana)).toBe("dana@acme.test");
  directory.people.dana.email = "dana.whitfield@acme.test";
  expect(await idOf(await signIn("dana"))).toBe(dana);

  directory.people.nadia.email = "owner@acme.test";
  const namesake = await signIn("nadia");
  expect(await idOf(namesake)).not.toBe(userId.owner);
  expect(await emailOf(await idOf(namesake))).toBeNull();
  await refused(404, () => namesake.api.get("me"));

  directory.people.lior.emailVerified = false;
  expect(await emailOf(await idOf(await signIn("lior")))).toBeNull();
});

test("250 groups are read in pages from the configured address, not the token's", async ({ signIn, directory }) => {
  directory.people.omar.groups[0] = "acme-staff";
  directory.people.omar.groups[150] = "acme-editors";
  expect(directory.people.omar.groups).toHaveLength(250);
  const omar = await signIn("omar");
  expect(await rolesOf(omar)).toEqual(["editor", "manager", "member"]);
  expect(directory.asked.filter((path) => path.startsWith("/groups"))).toHaveLength(3);
  expect(directory.asked).not.toContain("/never-asked");
  expect(await homeOf(omar)).not.toContain(UNKNOWN);
});

test("when a page of groups fails, no group counts, and the person is told", async ({ signIn, directory, as }) => {
  directory.people.omar.groups[0] = "acme-staff";
  const admin = await as("admin");
  const id = await idOf(await signIn("omar"));
  await succeeds(admin.patch(`members/${id}`, { roles: ["viewer"] }));

  directory.intercept = (request, response) => request.url.includes("skiptoken=200") && response.writeHead(403).end();
  const omar = await signIn("omar");
  expect(await homeOf(omar)).toContain(UNKNOWN);
  expect(await succeeds(omar.api.get("me"))).toMatchObject({ roles: ["viewer"], groupsUnknown: true });
  expect((await admin.all(`audit?kind=sign-in&actorId=${id}`))[0].detail).toBe("directory, groups unknown");

  directory.intercept = undefined;
  expect(await rolesOf(await signIn("omar"))).toEqual(["manager", "member", "viewer"]);
});

test("the provider's answer signs in only the browser that asked @browser", async ({ visit, directory, as }) => {
  const page = await visit("nobody", "/sign-in");
  await page.getByRole("button", { name: "Sign in with company directory" }).click();
  const choice = page.getByRole("button", { name: directory.people.dana.name });
  await expect(choice).toBeVisible();
  await page.context().clearCookies({ domain: "localhost" });
  await choice.click();
  await expect(page.getByRole("alert").first()).toContainText("Signing in did not work");
  expect(await prisma().identity.count()).toBe(0);
  await refused(403, async () => (await as("nobody")).form("/session/directory", {}, { origin: directory.issuer }));
});

test("a directory that is down is an error on the sign-in page @browser", async ({ visit, directory }) => {
  directory.intercept = (_request, response) => response.writeHead(503, { "retry-after": "60" }).end();
  const page = await visit("nobody", "/sign-in");
  await page.getByRole("button", { name: "Sign in with company directory" }).click();
  await expect(page.getByRole("alert").first()).toContainText("Signing in did not work");
});

test("an organization that the operator has not listed enrols nobody @slow", async ({
  signIn,
  directory,
  launch,
  visit,
}) => {
  const { url } = await launch({ ...directory.settings, KEYWARD_OIDC_ORGANIZATIONS: "acme" });
  directory.admit(url);
  const lior = await signIn("lior", url);
  expect(await rolesOf(lior)).toEqual(["finance", "member"]);
  expect(await lior.api.status("/api/orgs/globex/me")).toBe(404);

  const page = await visit("nobody", `${url}/sign-in?callbackUrl=/o/globex/admin/group-mappings`);
  await page.getByRole("button", { name: "Greta Voss" }).last().click();
  await expect(page.getByRole("status")).toContainText("These mappings do nothing");
});

test("an admin adds and removes a mapping, and a member may not see them @browser", async ({ signIn, visit }) => {
  const page = await visit("admin", "");
  await page.getByRole("link", { name: "Group mappings" }).click();
  await page.getByLabel("Group", { exact: true }).fill("alumni");
  await expect(page.getByRole("option", { name: "Owner" })).toBeDisabled();
  await page.getByLabel("Role", { exact: true }).selectOption("viewer");
  await page.getByRole("button", { name: "Add mapping" }).click();
  const row = page.getByRole("row", { name: "alumni" });
  await expect(row).toContainText("Viewer");

  const nadia = await signIn("nadia");
  expect(await rolesOf(nadia)).toEqual(["viewer"]);
  expect(await nadia.api.status("/o/acme/admin/group-mappings")).toBe(403);
  await confirm(row, "Remove");
  await expect(row).toHaveCount(0);
  await refused(404, () => nadia.api.get("products"));
});
