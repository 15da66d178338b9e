import { withSql } from "@/test/sql";
import { test as base } from "../providers/mock";
import { okta } from "../providers/vendors";
import { client, expect, replay, succeeds } from "../support";
import { signsIn } from "../support/accounts";
import { testClock } from "../support/clock";
import { scratchData, startServer } from "../support/server";
import { mailServer } from "../support/smtp";
import { bearer } from "../support/tokens";
import { expectRowsKept, loadDump } from "./old-data";

// Each expected value is what was typed into the release, or what its rules made of that. The dump was written at
// noon on 29 December 2026, and the server's clock starts there.

const at = (time) => `2026-12-29T${time}:00.000Z`;

/** `old` is a server that has just started on a database written by format 2, with a client for each stored session. */
const test = base.extend({
  old: async ({ provider }, use) => {
    const [data, mock, smtp] = [await scratchData(), await provider(okta), await mailServer()];
    const dump = await loadDump("format-2", data.env, mock.issuer);
    const before = await dump.readTables();
    const clock = testClock(data.env);
    clock.set(dump.writtenAt);
    const settings = { KEYWARD_DEMO: "0", AUTH_SECRET: dump.key, KEYWARD_SMTP_URL: smtp.url };
    const server = await startServer({ ...data.env, ...mock.settings, ...clock.env, ...settings });
    const sessions = Object.entries(dump.cookies).map(([name, cookie]) => [name, client(server.url, { cookie })]);
    await use({ ...dump, ...Object.fromEntries(sessions), url: server.url, env: data.env, before, clock, mock, smtp });
    await server.stop();
    await smtp.close();
    await data.remove();
  },
});

const me = (api) => succeeds(api.get("me"));
const byName = async (api, path, name = "name") =>
  Object.fromEntries((await api.all(path)).map((item) => [item[name], item]));
const namesIn = async (api, path, name) => Object.keys(await byName(api, path, name)).sort();

test("every row of format 2 is kept, and every record reads as it was written", async ({ old }) => {
  expectRowsKept(old.before, await old.readTables(), () => false);

  const { ines, tomas, zoe, lea, omar, root } = old;
  const [hers, his, zoes, leas] = (await Promise.all([ines, tomas, zoe, lea].map(me))).map(({ id }) => id);
  const [[category], [account], [room]] = await Promise.all(["categories", "accounts", "rooms"].map(tomas.all));
  const [{ Kitchen }, { Recettes, Hiver }] = [await byName(ines, "teams"), await byName(ines, "folders")];
  const documents = await byName(ines, "documents", "title");
  const pathOf = (title) => `documents/${documents[title].id}`;
  const sam = (await byName(ines, "members"))["Sam Oke"];

  // Most are asked for by a search, so that the stored search text counts too.
  for (const [api, path, ...items] of [
    [ines, "members?q=tomas@", { name: "Tomás Silva", email: "tomas@example.test", active: true, version: 3 }],
    [ines, "members?q=tomas", { roles: ["member", "buyer", "retired"], accountIds: [account.id] }],
    [ines, "members?q=silva", { grants: ["person:view:chain"], denies: ["product:create"] }],
    [ines, "members?q=zoe", { claims: [{ type: "key", value: "four à pain" }], categoryIds: [category.id] }],
    [ines, "members?q=lea", { roles: ["member"], temporaryRoles: ["finance"] }],
    [ines, "members?q=ann", { roles: [], mappedRoles: ["viewer"] }],
    [ines, "members?q=sam", { roles: ["editor"], active: false }],
    [ines, "people?q=patissier", { phone: "+351 21 555 0100", jobTitle: "Pâtissier", managerId: hers }],
    [ines, "people?q=tomas", { birthDate: "1998-03-01", contractEnd: "2027-06-30", salaryCents: 5_890_000 }],
    [ines, "roles?q=general", { key: "buyer", name: "Acheteur général", includes: ["reader"], builtIn: false }],
    [ines, "roles?q=lecteur", { permissions: ["audit:view"], active: true }],
    [ines, "roles?q=retired", { permissions: ["settings:manage"], active: false }],
    [ines, "teams?q=patisserie", { parentId: Kitchen.id, memberIds: [zoes], roles: [], inheritedRoles: ["baker"] }],
    [ines, "group-mappings?q=einkaufer", { group: "Einkäufer", role: "viewer", holders: 1 }],
    [ines, "route-rules?q=categories", { method: "GET", path: "categories", roles: ["owner", "buyer"] }],
    [ines, "invitations?q=joao", { email: "joão@example.test", roles: ["buyer"], inviterName: "Inês Duarte" }],
    [ines, "invitations", { expiresAt: "2027-01-05T12:00:00.000Z" }],
    [
      ines,
      "tokens?q=cafe",
      { scopes: ["products:read"], holderId: his, expiresAt: at("16:30"), lastUsedAt: at("12:00") },
    ],
    [ines, "posts?q=naive", { title: "Résumé of the week", body: "100% done.\nIt's naïve; \\ and 東京 too. 🥐" }],
    [lea, "posts", { status: "published", authorId: his }],
    [zoe, "posts?q=idea", { status: "draft", authorId: zoes }],
    [ines, "products?q=creme", { priceCents: 650, categoryName: "Pâtisserie", creatorId: hers, archived: false }],
    [ines, "products?q=rum", { priceCents: 900, categoryId: null, ageRestricted: true }],
    [ines, "products?q=loaf", { archived: true }],
    [zoe, "orders?q=creme", { productName: "Crème brûlée", priceCents: 650, quantity: 3, status: "pending" }],
    [ines, "orders?q=rum", { placedById: his, ageRestricted: true, status: "approved", approvedById: hers }],
    [ines, "orders?q=creme", { placedById: leas, quantity: 40, status: "rejected" }, { placedById: zoes }],
    [tomas, "accounts", { name: "Dépenses" }],
    [tomas, `accounts/${account.id}/statements?q=jalapenos`, { date: "2026-03-25", amountCents: -1250 }],
    [tomas, "rooms?q=equipe", { key: "four à pain", creatorId: his, participantIds: expect.arrayContaining([sam.id]) }],
    [tomas, `rooms/${room.id}/messages?q=bientot`, { body: "À bientôt", sequence: 2, authorId: sam.id }],
    [root, "feedback?q=oven", { body: "The oven door sticks.", authorId: leas }],
    // The list shows where each folder lies, so the one inside Archive is found too.
    [ines, "folders?q=archive", { name: "2025", locked: false }, { parentId: Recettes.id, ownerId: his, locked: true }],
    [ines, "folders?q=gil", { parentId: null, ownerId: null, locked: false }],
    [ines, "documents?q=buche", { title: "Bûche de Noël", body: "Roll it while it's warm.", folderId: Hiver.id }],
    [ines, `folders/${Recettes.id}/shares`, { teamId: Kitchen.id, userId: null, level: "editor", expiresAt: null }],
    [ines, `${pathOf("House rules")}/shares`, { userId: zoes, level: "manager" }, { everyone: true, level: "viewer" }],
    [ines, `${pathOf("Supplier prices")}/shares`, { userId: leas, level: "viewer", expiresAt: at("14:30") }],
    [ines, `${pathOf("House rules")}/links`, { makerId: zoes, expiresAt: null }],
    [ines, `${pathOf("Bûche de Noël")}/links`, { makerId: his, expiresAt: at("15:30") }],
    [ines, "access-requests?q=cloture", { role: "finance", minutes: 90, until: at("13:30"), decidedById: hers }],
    [
      ines,
      "audit?kind=access&q=acheteur role.create",
      { action: "role.create", actorId: hers, actorName: "Inês Duarte" },
    ],
    // Zoë is in Pâtisserie, and the stored row has only her id.
    [ines, `audit?personId=${zoes}&q=created team`, { action: "team.create", detail: "Pâtisserie" }],
    [ines, "audit?q=park patisserie boulanger", { action: "team.create", detail: "Pâtisserie" }],
    [ines, "audit?kind=refusal&q=audit", { actorId: hers, asId: zoes, asName: "Zoë Park" }],
    [ines, "audit?kind=access&q=plan", { superuser: true, before: { plan: "unlimited" }, after: { plan: "team" } }],
  ]) {
    expect.soft(await api.all(path), path).toMatchObject(items);
  }

  const [rejected] = await ines.all("orders?status=rejected");
  expect(rejected.rejectedById).toBe((await ines.all(`audit?q=order.reject ${rejected.id}`))[0].actorId);
  expect(
    await withSql(old.env, ({ rows }) => rows('SELECT "birthDate" FROM "Membership" WHERE "adultFrom" IS NOT NULL')),
  ).toContainEqual(expect.objectContaining({ birthDate: "1998-03-01" }));

  const requests = (await ines.all("access-requests")).map(({ reason, status }) => [reason, status]);
  expect(Object.fromEntries(requests)).toEqual({
    Lapsed: "expired",
    Rejected: "rejected",
    Withdrawn: "withdrawn",
    Ended: "ended",
    "Clôture de l'année": "approved",
    Pending: "pending",
  });
  const acme = {
    name: "Café Añejo",
    brandColor: "#0f766e",
    hasLogo: true,
    publicPosts: false,
    confirmSensitive: false,
  };
  expect(await succeeds(ines.get("settings"))).toMatchObject(acme);
  expect((await ines.get("/o/acme/assets/logo")).headers.get("content-type")).toBe("image/png");
  expect(await succeeds(ines.get("plan"))).toMatchObject({ plan: "team", usage: { members: { used: 6, limit: 25 } } });
  expect(await succeeds(omar.get("/api/orgs/globex/plan"))).toMatchObject({ plan: "free" });
  await expect(withSql(old.env, ({ run }) => run(`UPDATE "AuditEvent" SET detail = 'x'`))).rejects.toThrow(
    "append-only",
  );
});

test("format 2's roles, teams, shares and links give what they gave, and end when they were to end", async ({
  old,
}) => {
  const { ines, tomas, zoe, lea, sam, ann, omar, root, viewing, clock } = old;
  const nobody = client(old.url);
  const everyone = [tomas, zoe, lea, ann, sam, omar, root, nobody];
  const statuses = async (path) => (await Promise.all(everyone.map((api) => api.status(path)))).join(" ");
  const documents = await byName(ines, "documents", "title");
  const pathOf = (title) => `documents/${documents[title].id}`;
  const [room] = await tomas.all("rooms");

  // Tomás, Zoë, Lea, Ann, Sam (suspended), Omar (of Globex), the superuser, and nobody.
  for (const [why, path, expected] of [
    ["an included role", "audit", "200 403 403 403 404 404 200 401"],
    ["a role that is off", "settings", "403 403 403 403 404 404 200 401"],
    ["the role of a team above", "reports/contracts", "403 200 403 403 404 404 200 401"],
    ["a temporary role", "reports", "403 403 200 403 404 404 200 401"],
    ["a route rule", "categories", "200 403 403 403 404 404 200 401"],
    ["a claim", `rooms/${room.id}`, "200 200 404 404 404 404 200 401"],
    ["a team's share of a folder above", pathOf("Bûche de Noël"), "200 200 404 404 404 404 200 401"],
    ["a share with everyone", pathOf("House rules"), "200 200 200 200 404 404 200 401"],
    ["a share with one person", pathOf("Supplier prices"), "200 404 200 404 404 404 200 401"],
    ["no owner", pathOf("Left behind"), "404 404 404 404 404 404 200 401"],
    ["public posts", "/api/orgs/globex/posts", "200 200 200 200 200 200 200 200"],
  ]) {
    expect.soft(await statuses(path), why).toBe(expected);
  }
  expect(await namesIn(zoe, "documents", "title")).toEqual(["Bûche de Noël", "House rules", "Old menu"]);
  expect(await namesIn(tomas, "people")).toEqual(["Lea Ver", "Tomás Silva", "Zoë Park"]);
  expect([await viewing.status("audit"), (await me(viewing)).id]).toEqual([403, (await me(zoe)).id]);

  const products = await byName(ines, "products");
  for (const [status, api, method, path, body] of [
    [403, tomas, "post", "products", { name: "Denied", priceCents: 1 }],
    [200, zoe, "patch", `products/${products["Crème brûlée"].id}`, { priceCents: 700 }],
    [403, zoe, "patch", `products/${products["Rum baba"].id}`, { priceCents: 700 }],
    [403, zoe, "post", "orders", { productId: products["Rum baba"].id, quantity: 1 }],
    [200, zoe, "patch", pathOf("Bûche de Noël"), { body: "Roll it twice." }],
    [403, zoe, "delete", pathOf("Bûche de Noël")],
    [409, zoe, "patch", pathOf("Old menu"), { body: "Under a lock." }],
    [403, lea, "patch", pathOf("House rules"), { body: "Only a viewer." }],
    [201, zoe, "post", `${pathOf("House rules")}/links`, {}],
  ]) {
    expect.soft((await api[method](path, body)).status, `${method} ${path}`).toBe(status);
  }

  for (const [moment, api, path, afterwards] of [
    [at("13:30"), lea, "reports", 403],
    [at("14:30"), lea, pathOf("Supplier prices"), 404],
    [at("15:30"), nobody, `/shared/${old.expiringLink}`, 404],
    [at("16:30"), bearer(old.url, old.token), "products", 401],
  ]) {
    clock.set(moment, -1);
    expect(await api.status(path), `just before ${moment}`).toBe(200);
    clock.set(moment);
    expect(await api.status(path), moment).toBe(afterwards);
  }
  expect((await nobody.get(`/shared/${old.link}`)).text).toContain("Wash your hands.");
  expect([await viewing.status("audit"), (await me(viewing)).id]).toEqual([200, (await me(ines)).id]);
  const invitation = { email: "new@example.test", roles: [] };
  expect(await succeeds(omar.post("/api/orgs/globex/invitations", invitation), 403)).toMatchObject({ rule: "step-up" });
});

test("format 2's passwords, identities and secret links work, and its outbox is sent", async ({ old }) => {
  const { url, ines, tomas, lea, ann, password, mock, smtp } = old;
  const atWork = (id, name, groups = []) => mock.signIn(url, { id, name, email: `${id}@example.test`, groups });
  expect((await me(await signsIn(url, "tomas@example.test", password))).id).toBe((await me(tomas)).id);
  expect((await me(await atWork("00u2tomas", "Tomás Silva"))).id).toBe((await me(tomas)).id);
  expect(await me(await atWork("00u1ann", "Ann Lee", ["Einkäufer"]))).toMatchObject({ id: (await me(ann)).id });
  // Pat's password was reset after this identity had been linked, and Sam's was guessed at ten times.
  expect((await atWork("00u3thief", "Thief")).landedAt).toBe("/sign-in?error=LinkPaused");
  expect((await client(url).signIn({ email: "sam@example.test", password })).status).toBe(429);

  const program = bearer(url, old.token);
  expect([await program.status("products"), await program.status("orders")]).toEqual([200, 403]);
  await succeeds(replay(old.omar, "verifyAddress", { params: { secret: old.verify } }));
  const reset = { params: { secret: old.reset }, values: { password: "copper kettle on a hill" } };
  await succeeds(replay(client(url), "resetPassword", reset));
  expect([await lea.status("me"), await ines.status("me")]).toEqual([401, 200]);

  // The mail server was down when João was invited. Every other message had been sent.
  await smtp.open();
  old.clock.set(at("12:01"));
  const { secret } = await smtp.take("joão@example.test", "Join Café Añejo");
  expect([secret, smtp.messages]).toEqual([old.invitation, []]);
  const guest = client(url);
  await succeeds(replay(guest, "registerAndAccept", { params: { secret }, values: { name: "João", password } }));
  expect((await me(guest)).roles).toEqual(["buyer", "reader"]);
});
