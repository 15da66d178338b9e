import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import { SignJWT, exportJWK, generateKeyPair } from "jose";
import { callWith } from "@/lib/authz-next/testing";

test("a token needs the right signature, issuer, audience and role", async () => {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const published = JSON.stringify({ keys: [await exportJWK(publicKey)] });
  const provider = createServer((_, response) => response.end(published))
    .listen(0, "127.0.0.1")
    .unref();
  await once(provider, "listening");
  const iss = `http://127.0.0.1:${String((provider.address() as AddressInfo).port)}`;
  Object.assign(process.env, { JWT_ISSUER: iss, JWT_AUDIENCE: "invoices", JWT_KEYS: `${iss}/keys` });
  const { GET } = await import("@/app/api/invoices/route");

  const statusFor = async (changes: object, key = privateKey): Promise<number> => {
    const usual = {
      iss,
      aud: "invoices",
      sub: "fay",
      exp: Date.now() / 1000 + 60,
      realm_access: { roles: ["finance"] },
    };
    const token = await new SignJWT({ ...usual, ...changes }).setProtectedHeader({ alg: "RS256" }).sign(key);
    return (await callWith({ authorization: `Bearer ${token}` }).route(GET)).status;
  };

  assert.equal(await statusFor({}), 200);
  assert.equal(await statusFor({ realm_access: { roles: ["hr"] } }), 403);
  assert.equal(await statusFor({ aud: "another app" }), 401);
  assert.equal(await statusFor({ iss: "https://elsewhere.test" }), 401);
  assert.equal(await statusFor({ exp: undefined }), 401);
  assert.equal(await statusFor({}, (await generateKeyPair("RS256")).privateKey), 401);
  provider.close();
});
