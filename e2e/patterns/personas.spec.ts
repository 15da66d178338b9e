import { PERSONAS, client, expect, prisma, test, userId } from "../support";

test("one click changes who is signed in, and stays on the page @browser", async ({ visit }) => {
  const page = await visit("member", "orders?q=a");
  await page.getByRole("button", { name: "Switch persona" }).click();
  await page.getByRole("button", { name: "Mara Lindqvist" }).click();
  await expect(page.getByRole("button", { name: "Switch persona: Mara Lindqvist" })).toBeVisible();
  await expect(page).toHaveURL("/o/acme/orders?q=a");
});

test("switching ends the last person's session", async ({ as, baseURL }) => {
  const browser = await as("admin");
  const earlier = client(baseURL, { cookie: browser.cookie() });
  await browser.form("/session/persona", { email: PERSONAS.viewer.email });
  expect((await browser.get("me")).body.id).toBe(userId.viewer);
  expect(await earlier.status("me")).toBe(401);
});

test("the persona provider never signs in as a real account", async ({ as }) => {
  await prisma().user.update({ where: { id: userId.hr }, data: { demo: false } });
  const visitor = await as("nobody");
  await visitor.signIn({ email: PERSONAS.hr.email }, "persona");
  expect(await visitor.status("me")).toBe(401);
});

test("outside the demo no demo account works, even on the demo's database @slow", async ({ as, server, launch }) => {
  const { url } = await launch({ ...server.data, KEYWARD_DEMO: "0" });
  const visitor = client(url);
  expect(Object.keys((await visitor.get("/api/auth/providers")).body)).toEqual(["credentials"]);
  await visitor.form("/session/persona", { email: PERSONAS.root.email });
  await visitor.signIn({ email: PERSONAS.root.email }, "persona");
  await visitor.signIn({ email: PERSONAS.root.email, password: "keyward-demo" });
  expect(await visitor.status("me")).toBe(401);
  expect(await client(url, { cookie: (await as("root")).cookie() }).status("me")).toBe(401);
});
