import { button, client, expect, heading, link, prisma, test, userId } from "../support";

test("a role given or taken holds on the next request, with no new sign-in", async ({ as, office }) => {
  const member = await as("member");
  expect(await member.status("reports")).toBe(403);
  await office.member("member", { roles: ["manager"] });
  expect(await member.status("reports")).toBe(200);
  await office.role("manager", { active: false });
  expect(await member.status("reports")).toBe(403);
});

test("so does a change that another process makes in plain SQL", async ({ as }) => {
  const manager = await as("manager");
  expect(await manager.status("reports")).toBe(200);
  await prisma().$executeRaw`DELETE FROM "MemberRole" WHERE "userId" = ${userId.manager}`;
  expect(await manager.status("reports")).toBe(403);
});

test("a suspension holds on the next click @browser", async ({ visit, office }) => {
  const page = await visit("member", "posts");
  await office.member("member", { active: false });
  await link(page, "Products").click();
  await expect(heading(page, "Not found")).toBeVisible();
});

test("a copy of the cookie is worth nothing after sign-out", async ({ as, baseURL }) => {
  const member = await as("member");
  const copy = client(baseURL, { cookie: member.cookie() });
  expect(await copy.status("me")).toBe(200);
  await member.form("/session/sign-out", {});
  expect(await copy.status("me")).toBe(401);
});

test("a form sent after the session has expired reaches sign-in, and saves nothing @browser", async ({ visit }) => {
  const page = await visit("member", "posts/new");
  await page.getByLabel("Title").fill("Too late");
  await page.getByLabel("Body").fill("Far too late.");
  await prisma().session.updateMany({ data: { expiresAt: new Date(0) } });
  await button(page, "Create post").click();
  await expect(page).toHaveURL("/sign-in?callbackUrl=%2Fo%2Facme%2Fposts%2Fnew");
  expect(await prisma().post.count({ where: { title: "Too late" } })).toBe(0);
});
