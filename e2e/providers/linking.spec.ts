import { withSql } from "@/test/sql";
import { button, client, expect, heading, replay, succeeds } from "../support";
import { PASSWORD, founder, signUp, signsIn } from "../support/accounts";
import { mailServer } from "../support/smtp";
import { ANN, test } from "./mock";
import { entra, okta } from "./vendors";

const idOf = async (api) => (await succeeds(api.get("me"))).id;

test("an invitation is accepted by company sign-in, and a password account is linked, in a browser @any-database", async ({
  provider,
  launch,
  visit,
}) => {
  const mock = await provider(entra);
  const { url } = await launch({ ...mock.settings, KEYWARD_DEMO: "0" });
  const ines = await founder(url);
  const invitation = await succeeds(ines.post("invitations", { email: ANN.email, roles: ["member"] }), 201);
  const page = await visit("nobody", invitation.url);
  mock.next = ANN;
  await button(page, "Sign in with company directory").click();
  await button(page, "Accept invitation").click();
  await expect(heading(page, "Acme")).toBeVisible();
  expect((await ines.all("members")).map(({ email }) => email).sort()).toEqual([ANN.email, "ines@example.test"]);

  const hers = await visit("nobody", `${url}/account`);
  await hers.getByLabel("Email").fill("ines@example.test");
  await hers.getByLabel("Password").fill(PASSWORD);
  await button(hers.getByRole("main"), "Sign in").click();
  const inesAtWork = { id: "00u3ines", name: "Ines Duarte", email: "duarte@example.test", groups: [] };
  for (const [person, password, outcome] of [
    [inesAtWork, "not her password", "That is not your password."],
    [ANN, PASSWORD, "has an account of its own"],
    [inesAtWork, PASSWORD, "is linked to this account"],
  ]) {
    mock.next = person;
    await hers.getByLabel("Confirm with your password").fill(password);
    await button(hers, "Link company sign-in").click();
    await expect(hers.getByText(outcome)).toBeVisible();
  }
  const byPassword = await signsIn(url, "ines@example.test", PASSWORD);
  const id = await idOf(byPassword);
  expect([await idOf(await mock.signIn(url, inesAtWork)), await idOf(await mock.jwt(url, inesAtWork))]).toEqual([
    id,
    id,
  ]);
  expect(await byPassword.all("audit?q=identity.link")).toMatchObject([{ target: id }]);
});

test("nothing links by address, by an abandoned attempt, or to shed a suspension", async ({ provider, launch }) => {
  const [mock, smtp] = [await provider(okta), await mailServer()];
  await smtp.open();
  const { url, env } = await launch({ ...mock.settings, KEYWARD_DEMO: "0", KEYWARD_SMTP_URL: smtp.url });
  const ines = await founder(url);
  await succeeds(ines.post("group-mappings", { group: "acme-staff", role: "member" }), 201);
  const link = async (api, person) => mock.finish(api, await api.form("/session/link", { password: PASSWORD }), person);

  const namesake = { id: "00u4", name: "Not Ines", email: "ines@example.test", groups: [] };
  expect(await (await mock.signIn(url, namesake)).status("me")).toBe(404);
  // She starts to link, and walks away. The next person at her browser signs in as usual.
  const shared = await signsIn(url, "ines@example.test", PASSWORD);
  await succeeds(shared.form("/session/link", { password: PASSWORD }));
  expect(await (await mock.signIn(url, namesake, shared)).status("me")).toBe(404);

  const anns = await idOf(await mock.signIn(url, ANN));
  await succeeds(ines.patch(`members/${anns}`, { active: false }));
  const fresh = await signUp(url, "fresh");
  expect(await link(fresh, ANN)).toBe("/account?link=taken");
  expect([await fresh.status("me"), await (await mock.signIn(url, ANN)).status("me")]).toEqual([404, 404]);

  // The provider doesn't ask who this is, and answers with whoever last used the browser.
  for (const signedInAgo of [null, 180]) {
    expect(await link(ines, { ...namesake, signedInAgo })).toBe("/account?link=stale");
    expect(await (await mock.signIn(url, namesake)).status("me")).toBe(404);
  }

  // An identity whose account holds nothing can be linked. A second one can't.
  expect(await link(ines, namesake)).toBe("/account");
  expect(await idOf(await mock.signIn(url, namesake))).toBe(await idOf(ines));
  expect(await link(ines, { ...namesake, id: "00u5" })).toBe("/account?link=linked");

  // A reset shuts out whoever linked their identity with the old password, or signed up under a stranger's address.
  const reset = async (email) => {
    await succeeds(replay(client(url), "forgotPassword", { values: { email } }));
    const { secret, link } = await smtp.take(email, "Reset");
    if (!link.includes("/reset/")) return link;
    await succeeds(replay(client(url), "resetPassword", { params: { secret }, values: { password: PASSWORD } }));
    return signsIn(url, email, PASSWORD);
  };
  const thief = { id: "00u6", name: "Thief", email: "thief@example.test", groups: ["acme-staff"] };
  await link(await signUp(url, "victim"), thief);
  expect(await (await mock.jwt(url, thief)).status("me")).toBe(200);
  const victim = await reset("victim@example.test");
  const shutOut = await mock.signIn(url, thief);
  expect([shutOut.landedAt, await shutOut.status("me")]).toEqual(["/sign-in?error=LinkPaused", 401]);
  const own = { ...thief, id: "00u7", name: "Victim", email: "work@example.test" };
  expect(await link(victim, own)).toBe("/account");
  expect([await (await mock.jwt(url, own)).status("me"), await (await mock.jwt(url, thief)).status("me")]).toEqual([
    200, 401,
  ]);

  // The password alone doesn't keep a directory's roles for good.
  const byPassword = async () => (await signsIn(url, "victim@example.test", PASSWORD)).status("me");
  expect(await byPassword()).toBe(200);
  const fifteenDaysAgo = new Date(Date.now() - 15 * 86_400_000).toISOString();
  await withSql(env, ({ run }) =>
    run(`UPDATE "Identity" SET "signedInAt" = '${fifteenDaysAgo}' WHERE subject = '00u7'`),
  );
  expect([await byPassword(), await (await mock.signIn(url, own)).status("me")]).toEqual([404, 200]);

  // Ines's provider vouches for her address, so her next sign-in resumes her link. Ann has no password to reset.
  const again = await reset("ines@example.test");
  expect(await idOf(await mock.signIn(url, namesake))).toBe(await idOf(again));
  expect(await reset(ANN.email)).toBe(`${url}/sign-in`);
  await smtp.close();
});
