import { parse } from "node-html-parser";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import {
  PERSONAS,
  button,
  client,
  expect,
  go,
  heading,
  hydrated,
  prisma,
  productId,
  replay,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";
import { bearer } from "../support/tokens";

const alertOf = (page) => page.getByRole("main").getByRole("alert");

async function writePost(page) {
  await page.getByLabel("Title").fill("Hard work");
  await page.getByLabel("Body").fill("An hour of typing.");
}

const savedPosts = () => prisma().post.count({ where: { title: "Hard work" } });

test("a form sent while offline says so, keeps its text, and can be sent again @any-database", async ({ visit }) => {
  const page = await visit("member", "posts/new");
  await writePost(page);
  await page.context().setOffline(true);
  await button(page, "Create post").click();
  await expect(alertOf(page)).toContainText("could not be reached");
  await expect(page.getByLabel("Body")).toHaveValue("An hour of typing.");

  await page.context().setOffline(false);
  await button(page, "Create post").click();
  await expect(heading(page, "Hard work")).toBeVisible();

  await page.context().setOffline(true);
  await button(page, "Publish").click();
  await expect(alertOf(page)).toContainText("could not be reached");
});

test("when the reply is lost on its way back, sending again saves once", async ({ visit }) => {
  const page = await visit("member", "posts/new");
  await writePost(page);
  await page.route("**/posts/new", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Create post").click();
  await expect(alertOf(page)).toContainText("could not be reached");
  await button(page, "Create post").click();
  await expect(heading(page, "Hard work")).toBeVisible();
  expect(await savedPosts()).toBe(1);
});

test("what is typed while a message is on its way stays, without that message @any-database", async ({ visit }) => {
  const page = await visit("member", `rooms/${roomId.warehouse}`);
  const box = page.getByLabel("Your message");
  await page.route(page.url(), (route) => box.pressSequentially("are you there").then(() => route.continue()), {
    times: 1,
  });
  await box.pressSequentially("hello");
  await box.press("Enter");
  await expect(page.getByRole("log")).toContainText("hello");
  await expect(box).toHaveValue("are you there");
});

test.describe("a form sent after the session has ended", () => {
  async function sendTooLate(visit) {
    const page = await visit("member", "posts/new");
    await writePost(page);
    await prisma().session.deleteMany();
    await button(page, "Create post").click();
    await expect(heading(page, "Sign in")).toBeVisible();
    return page;
  }

  async function signIn(page, { email }) {
    await page.getByLabel("Email").fill(email);
    await page.getByLabel("Password").fill(DEMO_PASSWORD);
    await button(page.getByRole("main"), "Sign in").click();
    await expect(heading(page, "New post")).toBeVisible();
    await hydrated(page);
  }

  const kept = (page) => page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }]));

  test("gives the same person their text back @any-database", async ({ visit }) => {
    const page = await sendTooLate(visit);
    await signIn(page, PERSONAS.member);
    await expect(page.getByLabel("Body")).toHaveValue("An hour of typing.");
    expect(await savedPosts()).toBe(0);
    await button(page, "Create post").click();
    await expect(heading(page, "Hard work")).toBeVisible();
    expect(await kept(page)).not.toContain("Hard work");
  });

  test("gives nobody else a word of it @any-database", async ({ visit }) => {
    const page = await sendTooLate(visit);
    expect(await kept(page)).toContain("Hard work");
    await signIn(page, PERSONAS.admin);
    await expect.poll(() => kept(page)).not.toContain("Hard work");
    await expect(page.getByLabel("Body")).toHaveValue("");
  });

  test("keeps the page's other forms too, and never a password @any-database", async ({ launch, visit }) => {
    const { url } = await launch({ KEYWARD_DEMO: "0" });
    const values = { name: "Ines", email: "ines@example.test", password: "walnut ferry dusk eleven" };
    const page = await visit("nobody", `${url}/sign-in`);
    const api = client(url);
    await succeeds(replay(api, "signUp", { values }));
    await page.context().addCookies([...api.cookies].map(([name, value]) => ({ name, value, url })));
    await go(page, `${url}/account`);
    await page.getByLabel("Your name").fill("Ines Duarte");
    await page.getByLabel("Current password").fill(values.password);
    await page.getByLabel("New password").fill("copper kettle on a hill");
    await api.form("/session/sign-out", {});
    await button(page, "Change password").click();

    await expect(heading(page, "Sign in")).toBeVisible();
    expect(await kept(page)).toContain("Ines Duarte");
    expect(await kept(page)).not.toMatch(/walnut|kettle/);
  });
});

/** As Chrome does: each text node is swapped for nested `<font>` elements. */
function translate(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.parentElement.closest("font, textarea, option, title, [translate=no]")) continue;
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).textContent = text.data;
      text.replaceWith(font);
    }
  });
}

test("a translated page goes on working, and shows a new token's secret @any-database", async ({ visit, baseURL }) => {
  const page = await visit("member", "admin/tokens");
  await translate(page);
  await button(page, "Create token").click();
  await expect(alertOf(page)).toContainText("Nothing was saved");
  await translate(page);
  await page.getByLabel("Name").fill("Price feed");
  await page.getByLabel("products:read").check();
  await button(page, "Create token").click();
  await succeeds(bearer(baseURL, await page.getByRole("status").getByRole("code").innerText()).get("products"));
  await expect(page.getByRole("row", { name: "Price feed" })).toBeVisible();
});

test("a translated page stays up to date @any-database", async ({ visit }) => {
  const page = await visit("admin", "admin/roles");
  await page.getByLabel("audit:view for Viewer").check();
  await translate(page);
  await page.getByLabel("product:view for Viewer").uncheck();
  await expect(page.getByRole("region", { name: "Changes to Viewer" })).toContainText(
    "Viewer: gains “Read the audit log”, loses “Browse the catalogue”",
  );
});

test("a double click on Archive archives, and the page says so @any-database", async ({ visit, office }) => {
  const page = await visit("member", `products/${productId.flask}`);
  const { x, y, width, height } = await button(page, "Archive").boundingBox();
  for (const pause of [350, 1000]) {
    await page.mouse.click(x + width / 2, y + height / 2);
    await page.waitForTimeout(pause);
  }
  await expect(page.getByRole("definition").last()).toHaveText("archived");
  expect((await office.events("kind=change"))[0]).toMatchObject({ action: "product.update", target: productId.flask });

  await button(page, "Restore").click();
  await expect(page.getByRole("definition").last()).toHaveText("on sale");
});

test("a double click on a form that shows a secret makes one, and leaves it on screen @any-database", async ({
  visit,
}) => {
  const page = await visit("admin", "admin/invitations");
  await page.getByLabel("Email").fill("ann@example.test");
  await page.getByRole("checkbox", { name: "Viewer" }).check();
  const { x, y } = await button(page, "Create link").boundingBox();
  for (const clickCount of [1, 2]) {
    await page.mouse.move(x + 9, y + 9);
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await page.waitForTimeout(350);
  }
  await expect(page.getByRole("status").getByRole("code")).toContainText("/invite/");
  expect(await prisma().invitation.count()).toBe(1);
});

test("without JavaScript, a form that is posted twice acts once, and a fresh one acts again", async ({ as }) => {
  const member = await as("member");
  const address = `/o/acme/orders/new?productId=${productId.saw}`;
  async function drawForm() {
    const form = parse((await member.get(address)).text).querySelector("main form");
    const body = new FormData();
    for (const { attributes } of form.querySelectorAll("input")) body.append(attributes.name, attributes.value ?? "");
    body.set("productId", productId.saw);
    return async () =>
      (await member.send("POST", address, { body, headers: { origin: member.base } })).headers.get("location");
  }
  const placed = () => prisma().order.count({ where: { placedById: userId.member, productId: productId.saw } });

  const post = await drawForm();
  const landings = [...(await Promise.all([post(), post()])), await post()];
  expect(await placed()).toBe(1);
  expect([...new Set(landings)]).toEqual([expect.stringMatching(/\/o\/acme\/orders\/[\w-]{36}$/)]);

  await (
    await drawForm()
  )();
  expect(await placed()).toBe(2);
});

test("someone who could not open their draft again is warned before and after, and keeps the text", async ({
  visit,
  as,
  office,
}) => {
  await office.member("viewer", { grants: ["post:create"] });
  const page = await visit("viewer", "posts/new");
  await expect(page.getByLabel("Status")).toHaveAccessibleDescription(/will not see this draft again/);
  await writePost(page);
  await button(page, "Create post").click();
  await expect(alertOf(page)).toContainText("This post is saved, but your access does not let you open it again");
  await expect(page.getByLabel("Body")).toHaveValue("An hour of typing.");
  await button(page, "Create post").click();
  await expect(button(page, "Create post")).toBeEnabled();
  expect(await savedPosts()).toBe(1);

  const [viewer, post] = [await as("viewer"), { title: "More", body: "Text" }];
  expect((await succeeds(viewer.post("posts", post), 201)).warning).toContain("does not let you open it");
  expect(await succeeds(viewer.post("posts", { ...post, status: "published" }), 201)).not.toHaveProperty("warning");
});

test("a write whose page a route rule closes says so, and does not lead there", async ({ visit, office }) => {
  await office.rule("GET products/[id]", ["owner"]);
  const page = await visit("member", "products/new");
  await page.getByLabel("Name").fill("Tarp");
  await page.getByLabel("Price").fill("19");
  await button(page, "Create product").click();
  await expect(alertOf(page)).toContainText("This is saved, but the page that shows it is closed to you");
  await expect(page.getByLabel("Name")).toHaveValue("Tarp");
});
