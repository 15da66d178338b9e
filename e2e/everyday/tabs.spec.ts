import { watchChanges } from "@/test/database";
import {
  PERSONAS,
  button,
  client,
  expect,
  go,
  heading,
  link,
  prisma,
  productId,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";

/** A second tab of the same browser. */
async function anotherTab(page, path) {
  const tab = await page.context().newPage();
  await go(tab, path);
  return tab;
}

async function switchTo(tab, name) {
  await tab.getByRole("button", { name: "Switch persona" }).click();
  await Promise.all([tab.waitForEvent("load"), tab.getByRole("button", { name }).click()]);
}

for (const [how, name] of Object.entries({ "signing out": "Sign out", "switching persona": "Victor Nguyen" })) {
  test(`Back after ${how} in another tab shows nothing of the last person @any-database`, async ({ visit }) => {
    const page = await visit("finance", "people");
    await link(page, "Mei Tanaka").click();
    await expect(page.getByLabel("Annual salary")).toHaveValue("58900.00");
    await link(page, "Products").click();
    await expect(heading(page, "Products")).toBeVisible();
    await switchTo(await anotherTab(page, "posts"), name);

    await page.evaluate(() => history.back());
    await expect(heading(page, /Sign in|Not found/)).toBeVisible();
    expect(await page.content()).not.toContain("58900");
  });
}

test("a form or button rendered for one person is never sent as another @any-database", async ({ visit }) => {
  const form = await visit("member", "posts/new");
  await form.getByLabel("Title").fill("Mei's words");
  await form.getByLabel("Body").fill("Hers alone.");
  const product = await anotherTab(form, `products/${productId.flask}`);
  const switcher = await anotherTab(form, "posts");
  await switchTo(switcher, "Adam Osei");

  const changes = await watchChanges();
  for (const [page, label] of [
    [form, "Create post"],
    [product, "Archive"],
  ]) {
    await button(page, label).click();
    await expect(page.getByRole("main").getByRole("alert")).toContainText("you are now signed in as Adam Osei");
  }
  expect(await changes(), "the tables that changed").toEqual([]);

  await switchTo(switcher, "Mei Tanaka");
  await button(form, "Create post").click();
  await expect(heading(form, "Mei's words")).toBeVisible();
  expect(await prisma().post.findMany({ where: { title: "Mei's words" } })).toMatchObject([
    { authorId: userId.member },
  ]);
});

test("a room is live in seven tabs at once, and the rest of the site still loads @any-database", async ({
  visit,
  as,
}) => {
  const room = `rooms/${roomId.warehouse}`;
  const tabs = [await visit("junior", room)];
  tabs[0].context().setDefaultNavigationTimeout(15_000);
  while (tabs.length < 7) tabs.push(await anotherTab(tabs[0], room));
  await expect(heading(await anotherTab(tabs[0], "products"), "Products")).toBeVisible();

  const member = await as("member");
  await succeeds(member.post(`${room}/messages`, { body: "To every tab" }), 201);
  for (const tab of tabs) await expect(tab.getByText("To every tab")).toHaveCount(1);

  // The first tab holds the stream.
  await tabs.shift().close();
  await succeeds(member.patch(room, { participantIds: [] }));
  for (const tab of tabs) await expect(tab.getByText("Your access to this room has ended.")).toBeVisible();
});

test("two Keywards on one host keep a session each, and sign out apart @any-database", async ({
  launch,
  baseURL,
  request,
}) => {
  const { url } = await launch();
  const signIn = (origin, { email }) => request.post(`${origin}/session/persona`, { form: { email }, maxRedirects: 0 });
  const whoAt = async (origin) => (await (await request.get(`${origin}/api/orgs/acme/me`)).json()).name;
  await signIn(baseURL, PERSONAS.member);
  await signIn(url, PERSONAS.admin);
  expect([await whoAt(baseURL), await whoAt(url)]).toEqual(["Mei Tanaka", "Adam Osei"]);

  await request.post(`${url}/session/sign-out`, { form: {}, maxRedirects: 0 });
  expect([await whoAt(baseURL), (await request.get(`${url}/api/orgs/acme/me`)).status()]).toEqual(["Mei Tanaka", 401]);
});

test("a cookie with next-auth's default name works until its session ends @any-database", async ({ as, baseURL }) => {
  const [, value] = /session-token=([^;]+)/.exec((await as("member")).cookie());
  const browser = client(baseURL, { cookie: `authjs.session-token=${value}` });
  expect((await succeeds(browser.get("me"))).id).toBe(userId.member);
  expect((await succeeds(browser.get("/api/auth/session"))).user.id).toBe(userId.member);
  await browser.form("/session/sign-out", {});
  expect(await browser.status("me")).toBe(401);
});
