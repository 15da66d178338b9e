import { createPublicKey } from "node:crypto";
import { SignJWT, UnsecuredJWT, decodeJwt } from "jose";
import { newSigningKey } from "@/scripts/directory/options";
import { client, expect, productId, refused, roomId, succeeds, userId } from "../support";
import { test } from "../support/directory";
import { bearer } from "../support/tokens";

/** An access token from the provider's own token endpoint. */
async function issuedBy({ issuer }) {
  const program = client(issuer, { authorization: `Basic ${btoa("stock-sync:keyward-demo")}` });
  return (await succeeds(program.form("/token", { grant_type: "client_credentials" }))).access_token;
}

const rolesOf = async (api) => (await succeeds(api.get("me"))).roles;

test("a program's token gets the role that its nested claim maps to, and no more", async ({
  directory,
  baseURL,
  as,
}) => {
  const token = await issuedBy(directory);
  expect(decodeJwt(token)["https://keyward.test/claims"]).toEqual({ groups: ["acme-integrations"] });
  const program = bearer(baseURL, token);
  expect(await rolesOf(program)).toEqual(["viewer"]);
  await succeeds(program.get(`products/${productId.tent}`));
  await refused(403, () => program.post("products", { name: "Tarp", priceCents: 1900 }));
  await refused(404, () => program.get("/api/orgs/globex/products"));
  await refused(403, () => program.post("tokens", { name: "For later", scopes: ["products:read"] }));
  expect(await (await as("admin")).all("members?q=stock-sync")).toMatchObject([{ roles: [], mappedRoles: ["viewer"] }]);
});

test("a mapped role brings those that it includes, and its holder's teams count too", async ({
  directory,
  baseURL,
  as,
  office,
}) => {
  const program = bearer(baseURL, await issuedBy(directory));
  await office.role("viewer", { includes: ["developer"] });
  expect(await rolesOf(program)).toEqual(["developer", "member", "viewer"]);
  const [{ id, mappedRoles, effectiveRoles }] = await (await as("admin")).all("members?q=stock-sync");
  expect([mappedRoles, effectiveRoles.sort()]).toEqual([["viewer"], ["developer", "member", "viewer"]]);

  await office.role("developer", { active: false });
  await office.newTeam("Integrations", { roles: ["editor"], memberIds: [id] });
  expect(await rolesOf(program)).toEqual(["editor", "viewer"]);
});

test("a valid token without a mapped group is a stranger's", async ({ directory, baseURL }) => {
  const elsewhere = { groups: ["acme-staff"], roles: ["admin"] };
  const overage = { _claim_names: { "https://keyward.test/claims": "src1" } };
  for (const [groups, claims] of [[["alumni"]], [["ACME-STAFF"]], [undefined, elsewhere], [["acme-staff"], overage]]) {
    expect(await bearer(baseURL, await directory.jwt("eve", groups, claims)).status("me")).toBe(404);
  }
});

test("expired, misaddressed, foreign and unsigned tokens are refused", async ({ directory, as }) => {
  const sign = (claims, key) => directory.jwt("ann", ["acme-staff"], claims, key);
  const good = await sign();
  const now = Math.floor(Date.now() / 1000);
  const [{ kid, ...key }] = directory.keys;
  const publicKey = createPublicKey({ key, format: "jwk" }).export({ type: "spki", format: "pem" });
  const otherPayload = (await directory.jwt("ann", ["auditors"])).split(".")[1];

  const bad = {
    expired: await sign({ exp: now - 1 }),
    "never expiring": await sign({ exp: undefined }),
    "not yet valid": await sign({ nbf: now + 300 }),
    "wrong audience": await sign({ aud: "urn:another:api" }),
    "an ID token's audience": await sign({ aud: directory.settings.KEYWARD_OIDC_CLIENT_ID }),
    "wrong issuer": await sign({ iss: `${directory.issuer}/another` }),
    "no subject": await sign({ sub: undefined }),
    "empty subject": await sign({ sub: "" }),
    unsigned: new UnsecuredJWT(decodeJwt(good)).encode(),
    "another key": await sign({}, await newSigningKey()),
    "another key under a known id": await sign({}, { ...(await newSigningKey()), kid }),
    "an algorithm that is not listed": await sign({}, { ...key, kid, alg: "RS512" }),
    "the public key as a secret": await new SignJWT(decodeJwt(good))
      .setProtectedHeader({ alg: "HS256", kid })
      .sign(Buffer.from(publicKey)),
    altered: good.split(".").with(1, otherPayload).join("."),
  };
  // The owner's cookie goes with each, and must not be fallen back on.
  const owner = await as("owner");
  for (const [why, token] of Object.entries(bad)) {
    await test.step(why, () => refused(401, () => owner.get("me", { authorization: `Bearer ${token}` })));
  }
  expect(await rolesOf(bearer(owner.base, good))).toEqual(["member"]);
});

test("a key rotation is survived", async ({ directory, baseURL }) => {
  const older = bearer(baseURL, await issuedBy(directory));
  await succeeds(older.get("me"));
  await directory.rotate();
  const token = await issuedBy(directory);
  expect(JSON.parse(atob(token.split(".")[0])).kid).toBe(directory.keys[0].kid);
  await expect.poll(() => bearer(baseURL, token).status("me")).toBe(200);
  await succeeds(older.get("me"));
});

test("each token counts for its own groups, and never changes a session's roles", async ({
  directory,
  baseURL,
  signIn,
}) => {
  const { api: browser } = await signIn("dana");
  const wider = bearer(baseURL, await directory.jwt("dana", ["auditors"]));
  const narrower = bearer(baseURL, await directory.jwt("dana", ["acme-staff"]));
  expect(await succeeds(wider.get("me"))).toMatchObject({ id: (await browser.get("me")).body.id, roles: ["finance"] });
  await succeeds(wider.get("/api/orgs/globex/products"));
  expect(await rolesOf(narrower)).toEqual(["member"]);
  expect(await rolesOf(browser)).toEqual(["editor", "member"]);
  expect(await browser.status("/api/orgs/globex/products")).toBe(404);
});

test("a deny, a suspension or a removed mapping holds on the next call", async ({ directory, baseURL, as }) => {
  const admin = await as("admin");
  const program = bearer(baseURL, await issuedBy(directory));
  const member = `members/${(await succeeds(program.get("me"))).id}`;
  await succeeds(admin.patch(member, { denies: ["product:view"] }));
  await refused(403, () => program.get("products"));
  await succeeds(admin.patch(member, { denies: [], active: false }));
  await refused(404, () => program.get("products"));
  await succeeds(admin.patch(member, { active: true }));
  await succeeds(program.get("products"));

  const [{ id }] = await admin.all("group-mappings?q=acme-integrations");
  await succeeds(admin.delete(`group-mappings/${id}`), 204);
  await refused(404, () => program.get("products"));
});

test("a stream ends when the token that opened it expires", async ({ directory, baseURL, as }) => {
  const { id } = await succeeds(bearer(baseURL, await directory.jwt("ann", ["acme-staff"])).get("me"));
  await succeeds((await as("admin")).patch(`members/${id}`, { claims: [{ type: "key", value: "spring-launch" }] }));
  const brief = await directory.jwt("ann", ["acme-staff"], { exp: Math.floor(Date.now() / 1000) + 4 });
  const { status, text } = await bearer(baseURL, brief).get(`rooms/${roomId.launch}/stream`);
  expect([status, text]).toEqual([200, expect.stringContaining("event: closed")]);
});

test("a subject that spells a local user's id or email is not that user", async ({ directory, baseURL }) => {
  for (const sub of [userId.owner, "owner@acme.test"]) {
    const token = await directory.jwt(sub, ["acme-integrations"], { email: "owner@acme.test", email_verified: true });
    expect(await rolesOf(bearer(baseURL, token))).toEqual(["viewer"]);
  }
});

test("without an audience no JWT is taken @slow", async ({ directory, launch }) => {
  const { url } = await launch({ ...directory.settings, KEYWARD_JWT_AUDIENCE: "" });
  for (const claims of [{}, { aud: undefined }]) {
    expect(await bearer(url, await directory.jwt("ann", ["acme-staff"], claims)).status("me")).toBe(401);
  }
});

test("while the issuer's keys cannot be read nobody gets in, and afterwards they do @slow", async ({
  directory,
  launch,
}) => {
  const program = bearer((await launch(directory.settings)).url, await directory.jwt("ann", ["acme-staff"]));
  for (const broken of ["/.well-known/openid-configuration", "/jwks"]) {
    directory.intercept = (request, response) => request.url === broken && response.writeHead(500).end();
    expect(await program.status("me")).toBe(503);
  }
  directory.intercept = undefined;
  await succeeds(program.get("me"));
});
