import { exec } from "node:child_process";
import { promisify } from "node:util";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { catalog } from "@/lib/features/catalog";
import {
  PERSONAS,
  accountId,
  button,
  client,
  confirm,
  expect,
  go,
  heading,
  hydrated,
  link,
  postId,
  prisma,
  refused,
  replay,
  succeeds,
  test,
  userId,
} from "../support";
import { PASSWORD, founder, signUp } from "../support/accounts";
import { readPage } from "../support/pages";

test("a filter's error is beside its field, and the form stays @any-database", async ({ as }) => {
  const owner = await as("owner");
  for (const path of ["admin/audit", `accounts/${accountId.operating}/statements`]) {
    const { status, main } = await readPage(owner, `${path}?from=2026-03-02&to=2026-03-01&q=rent`);
    const to = main.querySelector("input[name=to][aria-invalid]");
    expect([status, to.getAttribute("value"), main.querySelector("[name=q]").getAttribute("value")]).toEqual([
      400,
      "2026-03-01",
      "rent",
    ]);
    expect(main.getElementById(to.getAttribute("aria-describedby")).text).toBe("Must not be before the start date.");
  }
  for (const path of [
    "orders?status=lost",
    `products?q=${"a".repeat(201)}`,
    "admin/audit?personId=%00",
    "documents?q=%09a%09b",
  ]) {
    const { status, main } = await readPage(owner, path);
    expect([status, main.querySelector("form[role=search] [role=alert]")?.text], path).toEqual([
      400,
      expect.stringContaining("is not valid"),
    ]);
  }
  const menu = (await readPage(owner, "orders?status=lost")).main.querySelector("select[name=status][aria-invalid]");
  expect(menu.querySelectorAll("option").map(({ text }) => text)).toEqual(["Any", "pending", "approved", "rejected"]);
  expect((await readPage(await as("member"), "admin/audit?from=2026-03-02&to=2026-03-01")).status).toBe(403);
});

test("a link that was used, has expired or never existed gets one page, which says what to do @any-database", async ({
  as,
}) => {
  const [admin, nobody] = [await as("admin"), await as("nobody")];
  const { url, id } = await succeeds(admin.post("invitations", { email: "ann@example.test", roles: [] }), 201);
  const secret = url.split("/").at(-1);
  await prisma().invitation.update({ where: { id }, data: { expiresAt: new Date(0) } });
  const expired = await readPage(nobody, `/invite/${secret}`);
  expect((await readPage(nobody, "/invite/never")).text).toBe(expired.text);
  expect(
    await replay(nobody, "registerAndAccept", { params: { secret }, values: { name: "Ann", password: PASSWORD } }),
  ).toMatchObject({
    status: 404,
    message: "This link is no longer valid.",
  });

  const advice = {
    invite: "send it again",
    reset: "Get a new link",
    shared: "for a new one",
    verify: "Go to your account",
  };
  for (const [kind, text] of Object.entries(advice)) {
    for (const ending of ["gone", "gone)."]) {
      const page = await readPage(kind === "verify" ? admin : nobody, `/${kind}/${ending}`);
      expect([page.status, page.text]).toEqual([404, expect.stringMatching(`^This link is no longer valid.*${text}`)]);
    }
  }
});

test("an invitee who tries sign-up first, and then signs in, comes back to the invitation @slow @any-database", async ({
  launch,
  visit,
}) => {
  const { url } = await launch({ KEYWARD_DEMO: "0" });
  const ines = await founder(url);
  await signUp(url, "ann");
  const invitation = await succeeds(ines.post("invitations", { email: "ann@example.test", roles: ["viewer"] }), 201);
  const page = await visit("nobody", invitation.url);
  await link(page, "Keyward").click();
  await link(page, "Create an account").click();
  await hydrated(page);
  await page.getByLabel("Name").fill("Ann");
  await page.getByLabel("Email").fill("ann@example.test");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Create account").click();
  await expect(page.getByText("already has an account")).toBeVisible();
  await link(page.getByRole("banner"), "Sign in").click();
  await link(page, "Forgot password?").click();
  await expect(heading(page, "Forgot password")).toBeVisible();
  await go(page, `${url}/sign-in`);
  await page.getByLabel("Email").fill("ann@example.test");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page.getByRole("main"), "Sign in").click();
  await button(page, "Accept invitation").click();
  await expect(heading(page, "Acme")).toBeVisible();
  expect((await page.context().cookies()).map(({ name }) => name).join()).not.toContain("return-to");

  // Someone new returns from sign-up too, and never to another site.
  for (const [name, callbackUrl, landing] of [
    ["bob", "/account", "/account"],
    ["eve", "//example.test/", "/"],
  ]) {
    const api = client(url);
    await api.get(`/sign-in?${new URLSearchParams({ callbackUrl })}`);
    const { redirect } = await replay(api, "signUp", {
      values: { name, email: `${name}@example.test`, password: PASSWORD },
    });
    expect(redirect.split(";")[0]).toBe(landing);
  }

  // Outside the demo, its reset is like any address that nothing serves.
  for (const method of ["GET", "POST"]) {
    const [reset, unknown] = [await ines.send(method, "/api/demo/reset"), await ines.send(method, "/api/demo/other")];
    expect([reset.status, reset.text]).toEqual([404, unknown.text]);
  }
  expect((await readPage(ines, "/")).text).not.toContain("Reset");
});

test("the invitation that holds the last seat can be sent again, and takes no second seat @any-database", async ({
  visit,
  as,
}) => {
  const owner = await as("initechOwner");
  const at = (path) => `/api/orgs/initech/${path}`;
  const lost = await succeeds(owner.post(at("invitations"), { email: "ann@example.test", roles: ["viewer"] }), 201);
  const page = await visit("initechOwner", "/o/initech/admin/invitations");
  await expect(button(page, "Create link")).toBeDisabled();
  await button(page, "Send again").click();
  const address = await page.getByRole("status").getByRole("code").innerText();
  const nobody = await as("nobody");
  const statusOf = (url) => nobody.status(new URL(url).pathname);
  expect([await statusOf(lost.url), await statusOf(address)]).toEqual([404, 200]);
  expect(await owner.all(at("invitations"))).toMatchObject([{ email: "ann@example.test", roles: ["viewer"] }]);
  await refused(403, () => owner.post(at("invitations"), { email: "bob@example.test", roles: [] }));
});

test("a route rule that would shut its author out is saved only once they confirm @any-database", async ({
  visit,
  as,
}) => {
  const page = await visit("admin", "admin/route-rules");
  await page.getByRole("combobox", { name: "Route" }).selectOption("GET products");
  await page.getByRole("checkbox", { name: "Finance" }).check();
  await button(page, "Add rule").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("This rule shuts you out of GET products");
  expect(await prisma().routeRule.count({ where: { method: "GET", path: "products" } })).toBe(0);
  await page.getByLabel("Save it anyway").check();
  await button(page, "Add rule").click();
  await expect(page.getByRole("status")).toContainText("Added a rule");

  const warning = async (persona, path, roles) =>
    (await succeeds((await as(persona)).post("route-rules", { method: "GET", path, roles }), 201)).warning;
  expect(await warning("admin", "orders", ["finance"])).toContain("shuts you out");
  expect([await warning("admin", "posts", ["admin"]), await warning("owner", "members", ["admin"])]).toEqual([
    undefined,
    undefined,
  ]);
});

test("each operation in the API reference has a curl line that it accepts @any-database", async ({ as }) => {
  const owner = await as("owner");
  const { main } = await readPage(owner, "/api-reference");
  const lines = main
    .querySelectorAll("details code")
    .map(({ text }) => text)
    .filter((text) => text.startsWith("curl "));
  expect(lines).toHaveLength(catalog.api.length);
  for (const line of lines) {
    const [, method = "GET", path, query] = /^curl (?:-X (\w+) )?"[^"]*\/acme\/([^"?]*)\??([^"]*)"/.exec(line);
    const route = new RegExp(`^${method} ${path.replace(/\$\w+/g, String.raw`\[\w+\]`)}$`);
    const body = /-d '(.*)'$/.exec(line)?.[1].replace(/'"\$\w+"'/g, "AAAA");
    const sent = body ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(query.replace(/\$\w+/g, "AAAA")));
    expect
      .soft(catalog.api.find((endpoint) => route.test(endpoint.route)).input.safeParse(sent).error?.issues, line)
      .toBeUndefined();
  }

  const { token } = await succeeds(owner.post("tokens", { name: "T", scopes: ["posts:read", "posts:write"] }), 201);
  const run = async (start) => {
    const line = lines.find((one) => one.startsWith(start) && one.includes("/posts/$ID"));
    return JSON.parse(
      (await promisify(exec)(line, { env: { PATH: process.env.PATH, TOKEN: token, ID: postId.welcome } })).stdout,
    );
  };
  await run("curl -X PATCH");
  expect(await run('curl "')).toMatchObject({ id: postId.welcome, title: "Example" });
});

test("the demo is reset from its home page @any-database", async ({ launch, visit }) => {
  const { url } = await launch();
  const owner = client(url);
  const signIn = () => owner.signIn({ email: PERSONAS.owner.email, password: DEMO_PASSWORD });
  await signIn();
  await succeeds(owner.patch(`members/${userId.member}`, { roles: ["finance"] }));
  await succeeds(owner.delete(`posts/${postId.memberPost}`), 204);
  await succeeds(owner.form("/api/demo/reset", {}, { origin: "https://example.test" }), 403);
  expect(await owner.status(`posts/${postId.memberPost}`)).toBe(404);

  const page = await visit("nobody", `${url}/`);
  await confirm(page, "Reset the demo");
  await expect(page.getByRole("status")).toHaveText("The demo is as it began.");
  expect(await owner.status("me")).toBe(401);
  await signIn();
  expect([
    await owner.status(`posts/${postId.memberPost}`),
    (await owner.get(`members/${userId.member}`)).body.roles,
  ]).toEqual([200, ["member"]]);
  expect(await owner.all("audit?q=post.delete")).toEqual([]);
});
