import { expand } from "@/lib/access/permissions";
import { withSql } from "@/test/sql";
import { client, expect, replay, succeeds, test as base } from "../support";
import { scratchData, startServer } from "../support/server";
import { bearer } from "../support/tokens";
import { expectRowsKept, loadDump } from "./old-data";

/** `old` is a server that has just started on a database written by format 1. */
const test = base.extend({
  /** SQL for what format 1 allowed, and its dump happens not to hold. */
  alsoStored: ["", { option: true }],
  old: async ({ alsoStored }, use) => {
    const data = await scratchData();
    const dump = await loadDump("format-1", data.env);
    if (alsoStored) await withSql(data.env, ({ run }) => run(alsoStored));
    const before = await dump.readTables();
    const server = await startServer({ ...data.env, KEYWARD_DEMO: "0", AUTH_SECRET: dump.key });
    const [ines, tomas] = [dump.cookies.ines, dump.cookies.tomas].map((cookie) => client(server.url, { cookie }));
    await use({ ...dump, server, before, ines, tomas });
    await server.stop();
    await data.remove();
  },
});

/** What an upgrade rewrites on purpose. The tests below show what each becomes. */
const REWRITTEN = { User: ["email"], Invitation: ["email", "roles"], Room: ["creatorId", "version"] };
const rewritten = (table, row) => (row.key === "owner" ? ["permissions", "version"] : (REWRITTEN[table] ?? []));

test("every row of format 1 is kept, and is found by a search without accents", async ({ old }) => {
  const rewrites = (table, row, column) => /search$/i.test(column) || rewritten(table, row).includes(column);
  expectRowsKept(old.before, await old.readTables(), rewrites);

  const { ines, tomas } = old;
  const [[account], [room]] = [await tomas.all("accounts"), await tomas.all("rooms")];
  for (const [api, search, found] of [
    [
      ines,
      "people?q=tomas",
      { name: "Tomás Silva", jobTitle: "Pâtissier", birthDate: "1998-03-01", salaryCents: 5_890_000 },
    ],
    [ines, "members?q=Zoe P", { name: "Zoë Park", email: "zoe@example.test" }],
    [ines, "posts?q=naive", { title: "Résumé of the week", body: "100% done.\nIt's naïve; \\ and 東京 too." }],
    [ines, "posts?q=R%C3%A9sum%C3%A9", { status: "published" }],
    [ines, "products?q=creme brulee", { priceCents: 650, categoryName: "Pâtisserie" }],
    [ines, "categories?q=patisserie", { name: "Pâtisserie" }],
    [ines, "orders?q=creme", { quantity: 3, status: "pending", can: { reject: true } }],
    [ines, "roles?q=general", { key: "buyer" }],
    [ines, "group-mappings?q=einkaufer", { role: "viewer", holders: 1 }],
    [ines, "invitations?q=joao", { email: "joão@example.test" }],
    [ines, "audit?q=acheteur general role.create", { action: "role.create" }],
    [tomas, "tokens?q=cafe", { name: "Café feed" }],
    [tomas, "accounts?q=depenses", { name: "Dépenses" }],
    [tomas, `accounts/${account.id}/statements?q=jalapenos`, { date: "2026-03-25", amountCents: -1250 }],
    [tomas, "rooms?q=equipe", { name: "Équipe" }],
    [tomas, `rooms/${room.id}/messages?q=a bientot`, { authorName: "Lea Ver" }],
  ]) {
    expect(await api.all(search), search).toMatchObject([found]);
  }
  await expect(withSql(old.server.env, ({ run }) => run(`UPDATE "AuditEvent" SET detail = 'x'`))).rejects.toThrow(
    "append-only",
  );
});

test("its sessions, passwords, tokens and links work, and give what they gave", async ({ old }) => {
  const { server, ines, tomas, password } = old;
  expect(await succeeds(tomas.get("me"))).toMatchObject({ name: "Tomás Silva", roles: ["buyer", "member"] });
  expect([await tomas.status("audit"), await tomas.status("categories"), await ines.status("categories")]).toEqual([
    200, 403, 200,
  ]);
  await succeeds(tomas.post("products", { name: "Denied", priceCents: 1 }), 403);
  expect(await tomas.status("/o/acme/assets/logo")).toBe(200);
  // Its creator had left.
  expect(await tomas.all("rooms")).toMatchObject([{ can: { update: true } }]);

  const program = bearer(server.url, old.token);
  expect([await program.status("products"), await program.status("orders")]).toEqual([200, 403]);

  // Zoë's address was stored in angle brackets.
  for (const email of ["tomas@example.test", "zoe@example.test", "<zoe@example.test>"]) {
    const browser = client(server.url);
    await browser.signIn({ email, password });
    expect(await browser.status("me"), email).toBe(200);
  }

  // The second also named a role that was deleted, and whose key a role with pay access has since taken.
  for (const [secret, roles] of [
    [old.invitation, ["buyer"]],
    [old.outdatedInvitation, ["viewer"]],
  ]) {
    const guest = client(server.url);
    await succeeds(replay(guest, "registerAndAccept", { params: { secret }, values: { name: "Guest", password } }));
    expect((await succeeds(guest.get("me"))).roles).toEqual(roles);
  }
  expect(await ines.all("members?q=ann@")).toMatchObject([{ email: "ann@example.test" }]);

  const reset = { params: { secret: old.reset }, values: { password: "copper kettle on a hill" } };
  await succeeds(replay(client(server.url), "resetPassword", reset));
  expect(await ines.status("me")).toBe(401);
});

test("its organization has no limits, and asks no old session to confirm", async ({ old: { ines } }) => {
  expect(await succeeds(ines.get("plan"))).toMatchObject({ plan: "unlimited", usage: { members: { limit: null } } });
  expect(await succeeds(ines.get("settings"))).toMatchObject({ confirmSensitive: false });
  await succeeds(ines.post("roles", { key: "baker", name: "Baker" }), 201);
  await succeeds(ines.get("audit?format=csv"));

  await succeeds(ines.patch("settings", { confirmSensitive: true }));
  expect(await succeeds(ines.post("roles", { key: "cook", name: "Cook" }), 403)).toMatchObject({ rule: "step-up" });
});

const NEW_PERMISSIONS = ["document:create", "document:manage:any", "person:view:chain"];
const idOf = (email) => `(SELECT id FROM "User" WHERE email = '${email}')`;

test.describe("with wildcards, and managers in a cycle", () => {
  test.use({
    alsoStored: `
      UPDATE "Role" SET permissions = '*' WHERE key = 'admin';
      UPDATE "Role" SET permissions = 'product:* person:view:*' WHERE key = 'buyer';
      UPDATE "Membership" SET grants = 'person:*' WHERE "userId" = ${idOf("tomas@example.test")};
      UPDATE "Membership" SET "managerId" = ${idOf("tomas@example.test")} WHERE "managerId" IS NULL`,
  });

  test("only the owner role gains a permission", async ({ old: { ines, tomas } }) => {
    const roles = Object.fromEntries((await ines.all("roles")).map(({ key, permissions }) => [key, permissions]));
    const gaining = Object.keys(roles).filter((key) => NEW_PERMISSIONS.some((one) => expand(roles[key]).has(one)));
    expect(gaining).toEqual(["owner"]);
    expect(roles.owner).toEqual(expect.arrayContaining(NEW_PERMISSIONS));
    expect(expand(roles.admin).size).toBe(28);
    expect(roles.buyer).toEqual(["product:*", ...["team", "reports", "any", "pay"].map((one) => `person:view:${one}`)]);

    const { permissions } = await succeeds(tomas.get("me"));
    expect(permissions).toContain("person:edit:pay");
    expect(permissions.filter((one) => NEW_PERMISSIONS.includes(one))).toEqual([]);
    await succeeds(tomas.post("documents", { title: "Not yet" }), 403);
    await succeeds(ines.post("documents", { title: "The first" }), 201);
  });

  test("the cycle is kept, rules follow it, and it can be undone but not made again", async ({
    old: { ines, tomas },
  }) => {
    const [hers, his] = [(await succeeds(ines.get("me"))).id, (await succeeds(tomas.get("me"))).id];
    const managerOf = async (id) => (await succeeds(ines.get(`people/${id}`))).managerId;
    expect([await managerOf(hers), await managerOf(his)]).toEqual([his, hers]);
    // A form sends back the manager that it showed.
    await succeeds(ines.patch(`people/${his}`, { jobTitle: "Chef", managerId: hers }));

    await succeeds(ines.patch(`members/${his}`, { roles: ["member"], grants: ["person:view:chain"] }));
    expect(await tomas.all("people")).toHaveLength(4);
    await succeeds(ines.patch(`people/${his}`, { managerId: null }));
    expect(await succeeds(ines.patch(`people/${his}`, { managerId: hers }), 409)).toMatchObject({ rule: "no cycles" });
    const [zoe] = await ines.all("people?q=zoe");
    await succeeds(ines.patch(`people/${zoe.id}`, { managerId: null }));
    expect(await tomas.all("people")).toHaveLength(3);
  });
});
