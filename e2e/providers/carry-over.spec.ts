import { withSql } from "@/test/sql";
import { loadDump } from "../operations/old-data";
import { client, expect, succeeds } from "../support";
import { keyward, scratchData, startServer } from "../support/server";
import { test as base } from "./mock";
import { auth0, entra, okta, pairwise } from "./vendors";

// Format 1 knew people by `sub` alone. In its dump, the group Einkäufer gives the viewer role.

const person = (id) => ({ id, name: id, email: `${id}@example.test`, groups: ["Einkäufer"] });
const [ann, bob, cat, dan] = ["ann", "bob", "cat", "dan"].map(person);

/** The rows that format 1 stored for a directory account. */
function stored(issuer, { id, subject, role, active = true, denies = "" }) {
  return `
    INSERT INTO "User" (id, name, search, "emailSearch") VALUES ('${id}', '${id}', '', '');
    INSERT INTO "Identity" (issuer, subject, "userId") VALUES ('${issuer}', '${subject}', '${id}');
    INSERT INTO "Membership" ("orgId", "userId", "byDirectory", active, denies)
      SELECT id, '${id}', true, ${active}, '${denies}' FROM "Organization";
    INSERT INTO "MemberRole" ("orgId", "userId", "roleId") SELECT "orgId", '${id}', id FROM "Role" WHERE key = '${role}'`;
}

/** `await upgraded(mock, accounts)` starts with the vendor's recipe, on format 1 data that also has those accounts. */
const test = base.extend({
  upgraded: async ({}, use) => {
    const data = await scratchData();
    let server;
    await use(async (mock, accounts, issuer = mock.issuer) => {
      const dump = await loadDump("format-1", data.env);
      await withSql(data.env, ({ run }) => run(accounts.map((account) => stored(issuer, account)).join(";")));
      server = await startServer({ ...data.env, ...mock.settings, KEYWARD_DEMO: "0", AUTH_SECRET: dump.key });
      return { ...server, owner: client(server.url, { cookie: dump.cookies.ines }) };
    });
    await server?.stop();
    await data.remove();
  },
});

const me = (api) => succeeds(api.get("me"));

test("on Entra, two stored accounts become the one that signs in, in either order, with its limits", async ({
  provider,
  upgraded,
}) => {
  const mock = await provider(entra);
  const { url, owner } = await upgraded(mock, [
    { id: "ann-web", subject: pairwise("ann", "web"), role: "hr" },
    { id: "ann-api", subject: pairwise("ann", "api"), role: "finance" },
    { id: "bob-web", subject: pairwise("bob", "web"), role: "hr" },
    { id: "bob-api", subject: pairwise("bob", "api"), role: "finance" },
    { id: "cat-api", subject: pairwise("cat", "api"), role: "editor" },
    { id: "sync", subject: "sync", role: "manager" },
  ]);
  expect(await me(await mock.jwt(url, cat))).toMatchObject({ id: "cat-api", roles: ["editor", "viewer"] });
  expect((await me(await mock.signIn(url, cat))).id).toBe("cat-api");
  expect((await me(await mock.program(url, "sync", []))).id).toBe("sync");

  const merged = ["finance", "hr", "viewer"];
  expect((await me(await mock.signIn(url, ann))).id).toBe("ann-web");
  const program = await mock.jwt(url, ann);
  for (const reply of await Promise.all([1, 2, 3, 4].map(() => me(program)))) expect(reply.id).toBe("ann-web");
  expect((await me(program)).roles).toEqual(merged);

  const bobs = await mock.jwt(url, bob);
  expect((await me(bobs)).id).toBe("bob-api");
  const claims = [{ type: "department", value: "IT" }];
  await succeeds(owner.patch("members/bob-api", { denies: ["person:view:pay"], grants: ["order:approve"], claims }));
  const order = await succeeds(
    bobs.post("orders", { productId: (await bobs.all("products"))[0].id, quantity: 1 }),
    201,
  );
  const draft = await succeeds(bobs.post("posts", { title: "Draft", body: "Mine.", status: "draft" }), 201);
  for (const api of [await mock.signIn(url, bob), bobs]) {
    expect(await me(api)).toMatchObject({
      id: "bob-web",
      roles: merged,
      permissions: expect.not.arrayContaining(["person:view:pay"]),
    });
  }
  expect(await me(bobs)).toMatchObject({ claims, permissions: expect.arrayContaining(["order:approve"]) });
  expect([await bobs.status(`posts/${draft.id}`), (await bobs.post(`orders/${order.id}/approve`)).status]).toEqual([
    200, 403,
  ]);
  for (const spare of ["ann-api", "bob-api"])
    expect((await succeeds(owner.get(`members/${spare}`))).active).toBe(false);
  expect(await owner.all("audit?q=member.merge")).toHaveLength(2);
});

test("merging ends the temporary roles of the account that it suspends", async ({ provider, upgraded }) => {
  const mock = await provider(entra);
  const { url, owner } = await upgraded(mock, [
    { id: "bob-web", subject: pairwise("bob", "web"), role: "member" },
    { id: "bob-api", subject: pairwise("bob", "api"), role: "member" },
  ]);
  const bobs = await mock.jwt(url, bob);
  const { id } = await succeeds(bobs.post("access-requests", { role: "admin", minutes: 60, reason: "Cover" }), 201);
  await succeeds(owner.post(`access-requests/${id}/approve`));
  await mock.signIn(url, bob);
  await succeeds(owner.patch("members/bob-api", { active: true }));
  expect((await succeeds(owner.get(`access-requests/${id}`))).status).toBe("ended");
});

test("merging lifts no owner's suspension, and leaves no organization without an owner", async ({
  provider,
  upgraded,
}) => {
  const mock = await provider(entra);
  const { url, owner } = await upgraded(mock, [
    { id: "bob-web", subject: pairwise("bob", "web"), role: "member" },
    { id: "bob-api", subject: pairwise("bob", "api"), role: "owner" },
    { id: "dan-web", subject: pairwise("dan", "web"), role: "owner" },
    { id: "dan-api", subject: pairwise("dan", "api"), role: "owner" },
  ]);
  const [bobs, dans] = [await mock.jwt(url, bob), await mock.jwt(url, dan)];
  expect([(await me(bobs)).id, (await me(dans)).id]).toEqual(["bob-api", "dan-api"]);
  for (const id of ["bob-web", "dan-web"]) await succeeds(owner.patch(`members/${id}`, { active: false }));

  expect([await (await mock.signIn(url, bob)).status("me"), await bobs.status("me")]).toEqual([404, 404]);
  await succeeds(owner.post("leave"), 204);
  expect(await me(await mock.signIn(url, dan))).toMatchObject({ id: "dan-web", roles: ["owner", "viewer"] });
});

test("on Entra, someone who was suspended before the upgrade doesn't get in by JWT", async ({ provider, upgraded }) => {
  const mock = await provider(entra);
  const { url, owner, env, output } = await upgraded(mock, [
    { id: "ann-web", subject: pairwise("ann", "web"), active: false },
    { id: "ann-api", subject: pairwise("ann", "api"), role: "finance" },
    { id: "bob-web", subject: pairwise("bob", "web") },
    { id: "dan-web", subject: pairwise("dan", "web"), active: false },
    { id: "sync", subject: "sync", role: "manager" },
  ]);
  const members = await owner.all("members");
  const statusOf = async (someone) => (await mock.jwt(url, someone)).status("products");
  expect([await statusOf(ann), await statusOf(bob), await statusOf(dan)]).toEqual([401, 401, 401]);
  expect(await owner.all("members")).toEqual(members);
  await expect.poll(output).toMatch(/may be the account (ann|dan)-web/);
  expect(await (await mock.program(url, "sync", [])).status("products")).toBe(200);

  await mock.signIn(url, bob);
  expect(await (await mock.signIn(url, ann)).status("products")).toBe(404);
  expect([await statusOf(ann), await statusOf(bob), await statusOf(cat)]).toEqual([404, 200, 401]);
  expect((await keyward(["carry-over", "dan-web", "dan"], env).ended).status).toBe(0);
  expect([await statusOf(cat), await statusOf(dan)]).toEqual([200, 404]);
});

test("on Okta, a JWT reaches the stored browser account, and a stored login gives nothing until the operator says whose it is", async ({
  provider,
  upgraded,
}) => {
  const mock = await provider(okta);
  const { url, env } = await upgraded(mock, [
    { id: "ann-web", subject: "ann", role: "hr" },
    { id: "ann-api", subject: ann.email, role: "finance" },
    { id: "bob-web", subject: "bob", active: false },
    { id: "bob-api", subject: bob.email },
    { id: "cat-api", subject: cat.email, active: false },
  ]);
  const program = await mock.jwt(url, ann);
  expect(await me(program)).toMatchObject({ id: "ann-web", roles: ["hr", "viewer"] });
  expect((await me(await mock.signIn(url, ann))).id).toBe("ann-web");
  expect((await me(await mock.jwt(url, { ...ann, id: "next-holder" }))).roles).toEqual(["viewer"]);
  expect(await (await mock.jwt(url, bob)).status("me")).toBe(404);
  const [cats, nextCats] = [await mock.jwt(url, cat), await mock.jwt(url, { ...cat, id: "another-cat" })];
  expect([await cats.status("me"), await nextCats.status("me")]).toEqual([401, 401]);

  const carryOver = (...args) => keyward(["carry-over", ...args], env).ended;
  expect(await carryOver("nobody", "ann")).toEqual({ status: 1, output: expect.stringContaining("has the id nobody") });
  for (const [args, refusal] of [
    [["ann-api", "ann"], "add --merge"],
    [["ann-web", "bob", "--merge"], "has signed in as ann"],
    [["cat-api", "cat "], "no spaces"],
  ]) {
    expect(await carryOver(...args)).toEqual({ status: 1, output: expect.stringContaining(refusal) });
  }
  await Promise.all([carryOver("ann-api", "ann", "--merge"), carryOver("cat-api", "cat")]);
  expect(await me(program)).toMatchObject({ id: "ann-web", roles: ["finance", "hr", "viewer"] });
  expect([await cats.status("me"), await nextCats.status("me")]).toEqual([404, 200]);
  // Only the command ties a suspension to the person, whatever their login is renamed to.
  expect(await (await mock.jwt(url, { ...cat, email: "catherine@example.test" })).status("me")).toBe(404);
});

test("on Auth0, accounts that were stored under the issuer without its slash are found", async ({
  provider,
  upgraded,
}) => {
  const mock = await provider(auth0);
  const accounts = [
    { id: "ann-web", subject: "auth0|ann", role: "hr" },
    { id: "bob-web", subject: "auth0|bob", active: false },
  ];
  const { url } = await upgraded(mock, accounts, mock.issuer.slice(0, -1));
  for (const api of [await mock.jwt(url, ann), await mock.signIn(url, ann)]) expect((await me(api)).id).toBe("ann-web");
  for (const api of [await mock.jwt(url, bob), await mock.signIn(url, bob)]) expect(await api.status("me")).toBe(404);
});
