import { expect, succeeds } from "../support";
import { clientAs } from "../support/client";
import { bearer } from "../support/tokens";
import { ANN, CLIENT_ID, test } from "./mock";
import { auth0, entra, okta } from "./vendors";

const me = (api) => succeeds(api.get("me"));
const logged = (server, pattern) => expect.poll(server.output).toMatch(pattern);

for (const vendor of [entra, okta, auth0]) {
  test(`on ${vendor.heading}, one person is one account by browser and by JWT, and suspending them stops both @any-database`, async ({
    provider,
    launch,
  }) => {
    const mock = await provider(vendor);
    const { url } = await launch(mock.settings);
    const admin = await clientAs(url, "admin");
    const before = (await admin.all("members")).length;

    const bob = { ...ANN, id: "00u2bob", name: "Bob Ray", email: "bob@example.test" };
    // Ann signs in first, and Bob calls the API first.
    const bobsId = (await me(await mock.jwt(url, bob))).id;
    const [browser, program] = [await mock.signIn(url, ANN), await mock.jwt(url, ANN)];
    const { id, roles } = await me(browser);
    expect([roles, (await me(program)).id]).toEqual([["member"], id]);
    expect((await me(await mock.signIn(url, bob))).id).toBe(bobsId);
    expect(await admin.all("members")).toHaveLength(before + 2);
    expect(await succeeds(admin.get(`members/${bobsId}`))).toMatchObject({
      name: "Bob Ray",
      email: "bob@example.test",
    });

    await succeeds(admin.patch(`members/${id}`, { active: false }));
    expect([await browser.status("products"), await program.status("products")]).toEqual([404, 404]);
    expect(await (await mock.signIn(url, ANN)).status("products")).toBe(404);
    expect(await admin.all("members")).toHaveLength(before + 2);

    // A sign-in refreshes the name and the address, but takes no address that is unverified or someone else's.
    for (const [change, email] of [
      [{ email: "robert@example.test" }, "robert@example.test"],
      [{ email: "ceo@example.test", verified: false }, "robert@example.test"],
      [{ email: "owner@acme.test" }, "robert@example.test"],
    ]) {
      await mock.signIn(url, { ...bob, name: "Robert Ray", ...change });
      expect(await succeeds(admin.get(`members/${bobsId}`))).toMatchObject({ name: "Robert Ray", email });
    }
    expect(await admin.all("audit?q=user.rename")).toContainEqual(
      expect.objectContaining({ before: { name: "Bob Ray" }, after: { name: "Robert Ray" } }),
    );

    expect((await me(await mock.program(url, "stock-sync", ["acme-integrations"]))).roles).toEqual(["viewer"]);

    const idToken = { ...vendor.idToken(bob), ...vendor.accessToken(bob, mock), scp: undefined, scope: undefined };
    for (const claims of [
      { aud: [CLIENT_ID, mock.audience] },
      { aud: ["other-application", mock.audience], azp: "other-application" },
      { aud: mock.audience, nonce: "n" },
    ]) {
      expect(await bearer(url, await mock.sign({ ...idToken, ...claims })).status("me"), "an ID token").toBe(401);
    }
  });
}

test("on Okta, a login that passes to someone else brings no roles with it @any-database", async ({
  provider,
  launch,
}) => {
  const mock = await provider(okta);
  const server = await launch(mock.settings);
  const { id } = await me(await mock.jwt(server.url, ANN));
  await succeeds((await clientAs(server.url, "admin")).patch(`members/${id}`, { roles: ["finance"] }));

  const namesake = await me(await mock.jwt(server.url, { ...ANN, id: "00u9other" }));
  expect([namesake.id === id, namesake.roles]).toEqual([false, ["member"]]);
  const renamed = await me(await mock.jwt(server.url, { ...ANN, email: "ann.lee@example.test" }));
  expect([renamed.id, renamed.roles]).toEqual([id, ["finance", "member"]]);
  // Without `uid`, a login that spells her id is not taken for her.
  expect(await (await mock.jwt(server.url, ANN, { uid: undefined, sub: ANN.id })).status("me")).toBe(401);
  await logged(server, /no usable \\"uid\\" claim/);

  for (const fault of [[403], [200, { sub: "00u9other", groups: ["acme-managers"] }]]) {
    mock.faults.userinfo = [fault];
    expect(await me(await mock.signIn(server.url, ANN))).toMatchObject({ id, roles: ["finance"], groupsUnknown: true });
  }
});

test("on Entra, Graph is asked as it requires, and the log names what is wrong @any-database", async ({
  provider,
  launch,
}) => {
  const mock = await provider(entra);
  const server = await launch(mock.settings);
  const groups = [...Array.from({ length: 249 }, (_, n) => `project-${n}`), "acme-managers"];
  mock.faults["microsoft.graph.group"] = [[429, {}, { "retry-after": "1" }]];
  expect(await me(await mock.signIn(server.url, { ...ANN, groups }))).toMatchObject({
    roles: ["manager"],
    groupsUnknown: false,
  });

  const v1 = await mock.jwt(server.url, ANN, { ver: "1.0", iss: "https://sts.windows.net/tenant/" });
  expect(await v1.status("me")).toBe(401);
  await logged(server, /iss.*sts\.windows\.net.*requestedAccessTokenVersion/);
  expect(await (await mock.jwt(server.url, ANN, { aud: "another-api" })).status("me")).toBe(401);
  await logged(server, /aud.*another-api/);

  const expired = { error: "invalid_client", error_description: "AADSTS7000222: The client secret has expired." };
  mock.faults.token = [[401, expired]];
  const failed = await mock.signIn(server.url, ANN);
  expect([failed.landedAt, await failed.status("me")]).toEqual([expect.stringContaining("/sign-in?error"), 401]);
  await logged(server, /invalid_client: AADSTS7000222/);
  await mock.signIn(server.url, { error: "access_denied", error_description: "AADSTS50105: Not assigned." });
  await logged(server, /access_denied: AADSTS50105/);
  expect(server.output()).not.toContain(mock.settings.KEYWARD_OIDC_CLIENT_SECRET);
});

test("on Auth0, an issuer without its slash is named, and accounts survive the correction @any-database", async ({
  provider,
  launch,
}) => {
  const mock = await provider(auth0);
  const wrong = await launch({ ...mock.settings, KEYWARD_OIDC_ISSUER: mock.issuer.slice(0, -1) });
  const { id } = await me(await mock.signIn(wrong.url, ANN));
  const { detail } = await succeeds((await mock.jwt(wrong.url, ANN)).get("me"), 503);
  expect(detail).toContain(`calls itself ${mock.issuer}`);
  await logged(wrong, /KEYWARD_OIDC_ISSUER is /);
  await wrong.stop();

  const { url } = await launch({ ...wrong.env, ...mock.settings });
  const [program, browser] = [await mock.jwt(url, ANN), await mock.signIn(url, ANN)];
  expect([(await me(program)).id, (await me(browser)).id]).toEqual([id, id]);
  expect((await succeeds(browser.get("step-up"))).methods).toEqual(["directory"]);
});
