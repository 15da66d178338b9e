import { expect, succeeds } from "../support";
import { client } from "../support/client";
import { test as withDirectory } from "../support/directory";
import { withToken } from "../support/tokens";
import { ANN, test } from "./mock";
import { okta } from "./vendors";

const me = (api) => succeeds(api.get("me"));

test("a provider's passing fault costs nobody their roles, and a lasting one still does @any-database", async ({
  provider,
  launch,
}) => {
  const mock = await provider(okta);
  const { url } = await launch(mock.settings);
  const earlier = await mock.signIn(url, ANN);
  const token = await withToken(earlier, ["products:read"]);
  const { id } = await me(earlier);
  const admin = client(url);
  await admin.form("/session/persona", { email: "admin@acme.test" });
  await succeeds(admin.patch(`members/${id}`, { roles: ["viewer"] }));
  const rolesOf = async (...clients) => Promise.all(clients.map(async (api) => (await me(api)).roles.sort().join()));

  mock.faults.userinfo = [[429], [503], [504]];
  expect(await rolesOf(await mock.signIn(url, ANN), earlier)).toEqual(["member,viewer", "member,viewer"]);

  // This one outlasts the time limit. The new session can't get the stored roles, even through a token.
  mock.faults.userinfo = [[429, {}, { "retry-after": "60" }]];
  const unlucky = await mock.signIn(url, ANN);
  expect(await rolesOf(unlucky, earlier, token)).toEqual(["viewer", "member,viewer", "member,viewer"]);
  expect(await succeeds(unlucky.post("tokens", { name: "T", scopes: ["posts:write"] }), 403)).toMatchObject({
    rule: "groups unknown",
  });

  mock.faults.userinfo = [[403]];
  await mock.signIn(url, ANN);
  expect(await rolesOf(earlier, token)).toEqual(["viewer", "viewer"]);
});

withDirectory("when discovery never answers, sign-in gives up and says so @any-database", async ({ directory, as }) => {
  directory.intercept = () => true;
  const reply = await (await as("nobody")).send("POST", "/session/directory", { signal: AbortSignal.timeout(20_000) });
  expect(reply.headers.get("refresh")).toMatch(/error/);
});
