import { parse } from "node-html-parser";
import { daysFromNow, toDay } from "@/lib/base/days";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { issueReset } from "@/lib/features/own-account/passwords";
import {
  PERSONAS,
  accountId,
  button,
  categoryId,
  expect,
  go,
  idsIn,
  orgId,
  prisma,
  refused,
  replay,
  succeeds,
  test,
  userId,
} from "../support";
import { withToken } from "../support/tokens";

test("an address is cleaned of what came with it when it was pasted, or refused by name", async ({ as }) => {
  const admin = await as("admin");
  const invite = (email) => admin.post("invitations", { email, roles: ["viewer"] });
  for (const pasted of [
    "<ann@x.test>",
    "ann@x.test\u200b",
    "Ann Lee <Ann@X.test>,",
    "mailto:ann@x.test",
    '"ann@x.test"',
    "\ufeffann＠x.test\u00a0",
  ]) {
    expect((await succeeds(invite(pasted), 201)).email, pasted).toBe("ann@x.test");
  }
  for (const pasted of ["ann@x.test, bob@x.test", "<ann@x.test", "ann@@x.test", "ann@x..test"]) {
    expect((await refused(400, () => invite(pasted))).fields, pasted).toEqual(["email"]);
  }
  await refused(409, () => invite("<member@acme.test>\u200b"));

  const visitor = await as("nobody");
  await visitor.signIn({ email: "<Member@acme.test>\u200b", password: DEMO_PASSWORD });
  expect((await succeeds(visitor.get("me"))).id).toBe(userId.member);
});

test("a search ignores accents, in what is stored and in what is sought", async ({ as }) => {
  const admin = await as("admin");
  for (const list of ["people", "directory", "members"]) {
    for (const q of ["Tomas", "TOMÁS", "Toma\u0301s", "Silva,  Tomas"]) {
      expect(await idsIn(admin, `${list}?q=${encodeURIComponent(q)}`), `${list}: ${q}`).toEqual([userId.trainee]);
    }
  }
  const { id } = await succeeds(admin.post("categories", { name: "Łódź’s smørrebrød" }), 201);
  expect(await idsIn(admin, "categories?q=lodz's smorrebrod")).toEqual([id]);
  expect(await idsIn(admin, `categories?q=${encodeURIComponent("Cámping")}`)).toEqual([categoryId.camping]);
});

test("a salary is read as people write it", async ({ as }) => {
  const finance = await as("finance");
  const form = { params: { org: "acme", id: userId.member }, kinds: { salaryCents: "amount" } };
  const save = (salaryCents) => replay(finance, "updatePerson", { ...form, values: { salaryCents } });
  for (const [typed, cents] of Object.entries({
    "$85,000": 8_500_000,
    "1,250,000": 125_000_000,
    "85,000": 8_500_000,
  })) {
    await succeeds(save(typed));
    expect((await finance.get(`people/${userId.member}`)).body.salaryCents, typed).toBe(cents);
  }
  expect((await refused(400, () => save("0.125"))).errors).toEqual([
    { field: "salaryCents", message: "Write an amount with at most two decimals." },
  ]);
});

test("moments show in the viewer's time zone, and days of the calendar do not shift", async ({ as, visit, office }) => {
  const { id } = await withToken(await as("admin"), ["posts:read"]);
  const at = new Date("2031-01-15T02:00:00Z");
  await prisma().token.update({ where: { id }, data: { expiresAt: at } });
  const event = { orgId: orgId.acme, kind: "change", action: "clock.test", target: "", detail: "", at };
  await prisma().auditEvent.create({ data: { ...event, search: "CLOCK.TEST" } });
  await office.person("member", { birthDate: "1998-03-01" });
  const statement = { date: "2020-03-01", description: "Taxi", amountCents: -1 };
  await succeeds((await as("admin")).post(`accounts/${accountId.travel}/statements`, statement), 201);

  const page = await visit("admin", "admin/tokens", { timezoneId: "America/Los_Angeles" });
  await expect(page.getByRole("row", { name: "Test" })).toContainText("14 Jan 2031, 18:00");
  await go(page, "admin/audit");
  await page.getByLabel("From").fill("2031-01-14");
  await page.getByLabel("To", { exact: true }).fill("2031-01-14");
  await Promise.all([page.waitForEvent("load"), button(page, "Search").click()]);
  await expect(page.getByRole("row", { name: "clock.test" }).first()).toContainText("14 Jan 2031, 18:00");

  await go(page, `people/${userId.member}`);
  await expect(page.getByLabel("Birth date")).toHaveValue("1998-03-01");
  await go(page, `accounts/${accountId.travel}/statements?q=taxi`);
  await expect(page.getByRole("row", { name: "Taxi" })).toContainText("1 Mar 2020");
});

test("a token's last day ends at its holder's midnight", async ({ visit }) => {
  const page = await visit("member", "admin/tokens", { timezoneId: "Asia/Tokyo" });
  const day = toDay(daysFromNow(10));
  await page.getByLabel("Name").fill("Feed");
  await page.getByLabel("posts:read").check();
  await page.getByLabel("Last day").fill(day);
  await button(page, "Create token").click();
  await expect(page.getByRole("row", { name: "Feed" })).toContainText("23:59");
  expect((await prisma().token.findFirst()).expiresAt).toEqual(new Date(`${day}T23:59:59+09:00`));
});

test("each form that sets a password names its account for a password manager", async ({ as }) => {
  const [admin, nobody] = [await as("admin"), await as("nobody")];
  const { url } = await succeeds(admin.post("invitations", { email: "ann@x.test", roles: ["viewer"] }), 201);
  for (const [path, email] of [
    [new URL(url).pathname, "ann@x.test"],
    [`/reset/${await issueReset(userId.viewer)}`, PERSONAS.viewer.email],
  ]) {
    const form = parse((await nobody.get(path)).text).querySelector("main form");
    expect(form.querySelector("[autocomplete=username]")?.getAttribute("value"), path).toBe(email);
  }
});
