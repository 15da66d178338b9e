import { storedData } from "@/test/database";
import { client, confirm, expect, go, orderId, prisma, productId, refused, succeeds, test, userId } from "../support";
import { bearer, withToken } from "../support/tokens";

const NEW_PRODUCT = { name: "Tarp", priceCents: 1900 };

test("a member makes a token in the browser, sees it once, uses it and revokes it @browser", async ({
  visit,
  baseURL,
}) => {
  const page = await visit("member", "admin/tokens");
  await page.getByLabel("Name").fill("Price feed");
  await page.getByLabel("products:read").check();
  await page.getByRole("button", { name: "Create token" }).click();
  const token = await page.getByRole("status").locator("code").innerText();
  const row = page.getByRole("row", { name: "Price feed" });
  await expect(row).toContainText("Never");

  const program = bearer(baseURL, token);
  expect((await succeeds(program.get(`products/${productId.tent}`))).name).toBe("Trail tent, two-person");
  await go(page, "admin/tokens");
  await expect(row).not.toContainText("Never");
  expect(await page.content()).not.toContain(token);
  expect(JSON.stringify([await storedData(), await prisma().auditEvent.findMany()])).not.toContain(token.slice(3));

  await confirm(row, "Revoke");
  await expect(row).toHaveCount(0);
  await refused(401, () => program.get("products"));
});

test("a products:read token reads products, and neither reads orders nor writes", async ({ as }) => {
  const program = await withToken(await as("owner"), ["products:read"]);
  const tent = `products/${productId.tent}`;
  expect((await succeeds(program.get(tent))).can).toMatchObject({ update: false, delete: false });
  expect(await refused(403, () => program.get("orders"))).toMatchObject({
    rule: "token scope",
    detail: expect.stringContaining("orders:read"),
  });
  await refused(403, () => program.post("products", NEW_PRODUCT));
  await refused(403, () => program.patch(tent, { name: "Mine" }));
  await refused(403, () => program.delete(tent));
});

test("a scope adds nothing to what its holder may do", async ({ as }) => {
  const [member, viewer] = [await as("member"), await as("viewer")];
  await succeeds((await withToken(member, ["products:write"])).post("products", NEW_PRODUCT), 201);
  const program = await withToken(viewer, ["products:write", "members:read"]);
  await refused(403, () => program.post("products", NEW_PRODUCT));
  await refused(403, () => program.get("members"));
});

test("a write is no way to read what the scopes or a route rule keep back", async ({ as, office }) => {
  const [finance, manager] = [await as("finance"), await as("manager")];
  const person = `people/${userId.member}`;
  const writer = await withToken(finance, ["people:write"]);
  const receipt = { id: userId.member, version: expect.any(Number), can: { update: true } };
  expect(await succeeds(writer.patch(person, {}))).toEqual(receipt);
  expect(await succeeds(writer.patch(person, { salaryCents: 100 }))).toEqual({ ...receipt, salaryCents: 100 });
  const reader = await withToken(finance, ["people:write", "people:read"]);
  expect(await succeeds(reader.patch(person, {}))).toMatchObject({ name: "Mei Tanaka", salaryCents: 100 });

  await office.rule("GET orders/[id]", ["finance"]);
  const approved = await succeeds(manager.post(`orders/${orderId.memberPending}/approve`));
  expect(Object.keys(approved).sort()).toEqual(["can", "id", "version"]);
});

test("demoting, suspending or removing the holder holds on the next call", async ({ as }) => {
  const admin = await as("admin");
  const holder = `members/${userId.member}`;
  const program = await withToken(await as("member"), ["products:read", "products:write"]);
  await succeeds(program.post("products", NEW_PRODUCT), 201);

  await succeeds(admin.patch(holder, { roles: ["viewer"] }));
  await refused(403, () => program.post("products", NEW_PRODUCT));
  await succeeds(program.get("products"));
  await succeeds(admin.patch(holder, { active: false }));
  await refused(404, () => program.get("products"));
  await succeeds(admin.delete(holder), 204);
  await refused(401, () => program.get("products"));
});

test("a token works in one organization, though its holder is in two", async ({ as }) => {
  const consultant = await as("consultant");
  const program = await withToken(consultant, ["products:read"]);
  await succeeds(consultant.get("/api/orgs/globex/products"));
  await refused(404, () => program.get("/api/orgs/globex/products"));
});

test("a token expires, and cannot be made to last beyond a year", async ({ as }) => {
  const member = await as("member");
  const program = await withToken(member, ["products:read"]);
  await succeeds(program.get("products"));
  await prisma().token.update({ where: { id: program.id }, data: { expiresAt: new Date(Date.now() - 1000) } });
  await refused(401, () => program.get("products"));

  const valid = { name: "Feed", scopes: ["products:read"] };
  for (const bad of [{ expiresAt: "2020-01-01" }, { expiresAt: "2999-01-01" }, { scopes: ["*"] }, { scopes: [] }]) {
    expect((await refused(400, () => member.post("tokens", { ...valid, ...bad }))).fields).toEqual(Object.keys(bad));
  }
  const now = new Date();
  const nextYear = (days) => new Date(Date.UTC(now.getUTCFullYear() + 1, now.getUTCMonth(), now.getUTCDate() + days));
  await succeeds(member.post("tokens", { ...valid, expiresAt: nextYear(0) }), 201);
  await refused(400, () => member.post("tokens", { ...valid, expiresAt: nextYear(2) }));
});

test("a token is taken as the password in Basic, and never opens a page", async ({ as, baseURL }) => {
  const program = await withToken(await as("member"), ["products:read"]);
  const basic = (pair) => client(baseURL, { authorization: `Basic ${btoa(pair)}` });
  await succeeds(basic(`anyone:${program.token}`).get("products"));
  await refused(401, () => basic("member@acme.test:keyward-demo").get("products"));
  expect((await program.get("/o/acme/products")).headers.get("location")).toContain("/sign-in");
});

test("a bad token is a 401 with a challenge, whatever cookie comes with it", async ({ as }) => {
  const owner = await as("owner");
  await succeeds(owner.get("products"));
  for (const authorization of ["Bearer kw_unknown", "Bearer a.b.c", "Bearer", "Basic !", "Digest x"]) {
    for (const path of ["products", "/api/orgs/globex/posts"]) {
      const { status, headers } = await owner.get(path, { authorization });
      expect([status, headers.get("www-authenticate")], authorization).toEqual([401, expect.stringMatching(/^Bearer/)]);
    }
    await refused(401, () => owner.post("products", NEW_PRODUCT, { authorization }));
  }
});

test("a token cannot make a token", async ({ as }) => {
  const program = await withToken(await as("owner"), ["tokens:write"]);
  await refused(403, () => program.post("tokens", { name: "Wider", scopes: ["members:write"] }));
});

test("members manage their own tokens, and token:manage everyone's", async ({ as }) => {
  const [member, colleague, admin] = [await as("member"), await as("member2"), await as("admin")];
  const program = await withToken(member, ["products:read"]);
  const path = `tokens/${program.id}`;
  expect(await succeeds(member.get(path))).not.toHaveProperty("token");
  expect(await colleague.all("tokens")).toEqual([]);
  await refused(404, () => colleague.delete(path));

  expect((await admin.all("tokens")).map(({ id }) => id)).toEqual([program.id]);
  await succeeds(admin.delete(path), 204);
  await refused(401, () => program.get("products"));
});
