import { withSql } from "@/test/sql";
import {
  PERSONAS,
  button,
  client,
  expect,
  go,
  heading,
  link,
  prisma,
  refused,
  replay,
  succeeds,
  test as base,
} from "../support";
import { PASSWORD, founder, signUp, signsIn } from "../support/accounts";
import { clientAs } from "../support/client";
import { keyward } from "../support/server";
import { mailServer } from "../support/smtp";
import { withToken } from "../support/tokens";

const NEW_PASSWORD = "copper kettle on a hill";

const test = base.extend({
  smtp: async ({}, use) => {
    const smtp = await mailServer();
    await use(smtp);
    await smtp.close();
  },
  /** A server outside the demo, which sends through `smtp`. */
  site: async ({ smtp, launch }, use) => use(await launch({ KEYWARD_DEMO: "0", KEYWARD_SMTP_URL: smtp.url })),
});

const forgot = (url, email, headers) => replay(client(url), "forgotPassword", { values: { email }, headers });
const outboxOf = ({ env }) => withSql(env, ({ rows }) => rows('SELECT * FROM "Mail" ORDER BY id'));

async function join(url, smtp, owner, name, roles) {
  const email = `${name}@example.test`;
  await succeeds(owner.post("invitations", { email, roles }), 201);
  const guest = client(url);
  const { secret } = await smtp.take(email, "Join");
  await succeeds(replay(guest, "registerAndAccept", { params: { secret }, values: { name, password: PASSWORD } }));
  return guest;
}

test("an invitation arrives with names as text, and access requests reach only those who decide", async ({
  smtp,
  site: { url },
}) => {
  await smtp.open();
  const name = '<b>"Café"</b>, Bcc: spy@example.test =?utf-8?q?x=0D=0ABcc:?=';
  const ines = await founder(url, name);
  const invitation = await succeeds(ines.post("invitations", { email: "ann@example.test", roles: [] }), 201);
  const mail = await smtp.take("ann@example.test", "Join");
  expect(mail).toMatchObject({
    recipients: ["ann@example.test"],
    subject: `Join ${name} on Keyward`,
    link: invitation.url,
  });
  expect([invitation.emailed, mail.from.address, mail.html, mail.bcc]).toEqual([
    true,
    "office@example.test",
    undefined,
    undefined,
  ]);
  expect(mail.text).toContain(name);
  const plain = "=?utf-8?q?Your_bank?=";
  await succeeds(ines.patch("settings", { name: plain }));
  await succeeds(ines.post("invitations", { email: "bob@example.test", roles: [] }), 201);
  expect((await smtp.take("bob@example.test", "Join")).subject).toBe(`Join ${plain} on Keyward`);

  await succeeds(ines.post("roles", { key: "clerk", name: "Clerk", permissions: ["member:manage"] }), 201);
  const [mei] = [await join(url, smtp, ines, "mei", ["member"]), await join(url, smtp, ines, "clerk", ["clerk"])];
  const { id } = await succeeds(mei.post("access-requests", { role: "finance", minutes: 30, reason: "Audit" }), 201);
  expect((await smtp.take("ines@example.test", "mei asks for the Finance role")).link).toBe(
    `${url}/o/acme/access-requests/${id}`,
  );
  await succeeds(ines.post(`access-requests/${id}/approve`));
  await smtp.take("mei@example.test", "was approved");
  // Messages go out in order, so any other would be here by now.
  expect(smtp.messages.filter(({ subject }) => !subject.startsWith("Verify"))).toEqual([]);
});

test("an address is verified only by its account's holder, and works unverified @any-database", async ({
  smtp,
  site: { url },
  visit,
}) => {
  await smtp.open();
  const [ines, otto] = [await founder(url), await signUp(url, "otto")];
  const mail = await smtp.take("ines@example.test", "Verify");
  const verify = async (api) => (await replay(api, "verifyAddress", { params: { secret: mail.secret } })).status;
  expect([await verify(client(url)), await verify(otto)]).toEqual([401, 403]);
  for (const api of [ines, otto]) expect((await api.get("/account")).text).toContain("not verified");

  const page = await visit("nobody", mail.link);
  await page.getByLabel("Email").fill("ines@example.test");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page.getByRole("main"), "Sign in").click();
  await button(page, "Verify address").click();
  await expect(page.getByText("verified", { exact: true })).toBeVisible();
  expect([await verify(ines), (await replay(ines, "askToVerify")).status]).toEqual([404, 409]);

  const asks = [];
  for (let n = 0; n < 4; n++) asks.push((await replay(otto, "askToVerify")).status);
  expect(asks).toEqual([200, 200, 200, 429]);
});

test("Forgot password tells nobody who has an account, and a reset ends sessions and tokens", async ({
  smtp,
  site: { url, env },
  visit,
}) => {
  await smtp.open();
  const ines = await founder(url);
  const token = await withToken(ines, ["posts:read"]);
  const [operators] = /\/reset\/\S+/.exec((await keyward(["reset-link", "ines@example.test"], env).ended).output);
  const answers = {};
  for (const email of ["nobody@example.test", "ines@example.test"]) {
    answers[email] = [];
    // A link is never made from what the request says of the host.
    const headers = { "x-forwarded-host": "evil.test", origin: "http://evil.test" };
    for (let n = 0; n < 4; n++)
      answers[email].push({ ...(await forgot(url, email, n === 0 ? headers : {})), typed: null });
  }
  expect(answers["ines@example.test"].map(({ status }) => status)).toEqual([200, 200, 200, 429]);
  expect(answers["nobody@example.test"]).toEqual(answers["ines@example.test"]);
  const mails = [];
  for (let n = 0; n < 3; n++) mails.push(await smtp.take("ines@example.test", "Reset"));
  expect(mails.map((mail) => new URL(mail.link).origin)).toEqual([url, url, url]);
  expect(smtp.messages.flatMap(({ recipients }) => recipients)).not.toContain("nobody@example.test");
  expect([await client(url).status(`/reset/${mails[0].secret}`), await token.status("posts")]).toEqual([404, 200]);

  expect(await client(url).status(operators)).toBe(200);

  const page = await visit("nobody", mails[2].link);
  await page.getByLabel("New password").fill(NEW_PASSWORD);
  await button(page, "Set password").click();
  await expect(heading(page, "Sign in")).toBeVisible();
  expect([await ines.status("me"), await token.status("posts")]).toEqual([401, 401]);
  const again = await signsIn(url, "ines@example.test", NEW_PASSWORD);
  expect((await again.get("/account")).text).toContain(">verified<");
  expect(await again.all("audit?q=token.delete")).toMatchObject([{ target: token.id }]);

  const [kept, kinds] = [await withToken(again, ["posts:read"]), { endTokens: "flag" }];
  await succeeds(
    replay(again, "changePassword", { kinds, values: { currentPassword: NEW_PASSWORD, password: PASSWORD } }),
  );
  expect(await kept.status("posts")).toBe(200);
  const values = { currentPassword: PASSWORD, password: NEW_PASSWORD, endTokens: "on" };
  await succeeds(replay(again, "changePassword", { kinds, values }));
  expect([await kept.status("posts"), await again.status("posts")]).toEqual([401, 200]);
});

test("a mail server that hangs or is down holds no lock and loses no invitation, even over a restart", async ({
  smtp,
  site,
  launch,
}) => {
  await smtp.open({ silent: true });
  const ines = await founder(site.url);
  const invite = (email) => succeeds(ines.post("invitations", { email, roles: ["viewer"] }), 201);
  const [first] = [await invite("ann@example.test"), await invite("unknown@example.test")];
  await succeeds(ines.delete(`invitations/${(await invite("typo@example.test")).id}`), 204);
  await expect.poll(() => smtp.stalled.length).toBe(1);
  // A write that met the organization's lock would be a 503.
  await succeeds(ines.post("posts", { title: "Meanwhile", body: "Stored." }), 201);
  expect(JSON.stringify(await outboxOf(site))).not.toMatch(new RegExp(`${first.url.split("/").at(-1)}|ann@`));

  await smtp.close();
  await expect.poll(() => site.output().match(/mail\.delayed/g)?.length).toBeGreaterThanOrEqual(3);
  await site.stop();
  await smtp.open();
  const restarted = await launch(site.env);
  expect((await smtp.take("ann@example.test", "Join")).link).toBe(first.url);
  await expect.poll(async () => (await outboxOf(site)).map(({ content }) => content)).toEqual([null, null, null, null]);
  expect(restarted.output()).toMatch(/mail\.dropped.*No such user/);
  expect(smtp.messages.map(({ subject }) => subject)).toEqual(["Verify your address for Keyward"]);
});

test("with no setting links are shown to copy, and the demo sends nothing whatever is set @slow @any-database", async ({
  smtp,
  launch,
}) => {
  await smtp.open();
  const site = await launch({ KEYWARD_DEMO: "0" });
  const ines = await founder(site.url);
  const invite = (api) => succeeds(api.post("invitations", { email: "ann@example.test", roles: [] }), 201);
  expect(await invite(ines)).toMatchObject({ emailed: false, url: expect.stringContaining("/invite/") });
  expect((await ines.get("/forgot-password")).text).toContain("ask whoever runs it");
  expect((await replay(ines, "forgotPassword", { values: { email: "ines@example.test" } })).status).toBe(403);
  expect([await ines.status("/mailbox"), await outboxOf(site)]).toEqual([403, []]);

  const demo = await launch({ KEYWARD_SMTP_URL: smtp.url });
  await invite(await clientAs(demo.url, "admin"));
  await demo.stop();
  // Nor does a later start outside the demo.
  const later = await launch({ ...demo.env, KEYWARD_DEMO: "0" });
  await signUp(later.url, "otto");
  await smtp.take("otto@example.test", "Verify");
  expect(smtp.messages).toEqual([]);
});

test("the demo's mailbox holds what it would have sent, and opens a link as its recipient @any-database", async ({
  visit,
  as,
}) => {
  const page = await visit("nobody", "/sign-in");
  await link(page, "Forgot password?").click();
  await expect(heading(page, "Forgot password")).toBeVisible();
  await page.getByLabel("Email").fill(PERSONAS.hr.email);
  await button(page, "Send link").click();
  await expect(page.getByRole("status")).toContainText("If this address has an account");
  await link(page, "Mailbox").click();
  await button(page, `Open the link as ${PERSONAS.hr.name}`).click();
  await expect(heading(page, "Choose a new password")).toBeVisible();

  const admin = await as("admin");
  await refused(403, () => admin.post("invitations", { email: "new@example.test", roles: ["owner"] }));
  await succeeds(admin.post("invitations", { email: "new@example.test", roles: ["viewer"] }), 201);
  await go(page, "/mailbox");
  await button(page, "Sign out and open the link").click();
  await expect(button(page, "Create account and join")).toBeVisible();
  expect(await prisma().mail.count({ where: { dueAt: { not: null } } })).toBe(0);

  const { id, ...sent } = await prisma().mail.findFirst({ orderBy: { id: "desc" } });
  await prisma().mail.createMany({ data: Array.from({ length: 198 }, (_, n) => ({ ...sent, id: `${id}-${n}` })) });
  const emailed = async (email) => (await succeeds(admin.post("invitations", { email, roles: [] }), 201)).emailed;
  expect([await emailed("last@example.test"), await emailed("over@example.test")]).toEqual([true, false]);
});
