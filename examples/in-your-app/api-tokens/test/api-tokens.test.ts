import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";
import { test } from "node:test";
import { PATCH } from "@/app/api/products/[id]/route";
import { type TestClient, callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

async function tokenOf(holderId: string, scopes: string, days = 30): Promise<TestClient> {
  const secret = randomBytes(32).toString("base64url");
  const hash = createHash("sha256").update(secret).digest("hex");
  await prisma.apiToken.create({
    data: { hash, holderId, scopes, expiresAt: new Date(Date.now() + days * 86_400_000) },
  });
  return callWith({ authorization: `Bearer ${secret}` });
}

test("a token can do what its scopes and its holder both allow", async () => {
  await prisma.user.createMany({ data: [{ id: "elena", role: "editor" }, { id: "bob" }] });
  await prisma.product.create({ data: { id: "tent", name: "Tent" } });
  const rename = async (client: TestClient, name: string): Promise<number> =>
    (await client.route(PATCH, { method: "PATCH", params: { id: "tent" }, body: { name } })).status;

  assert.equal(await rename(await tokenOf("elena", "products:read"), "Mine"), 403);
  assert.equal(await rename(await tokenOf("bob", "products:read products:write"), "Mine"), 403);
  assert.equal(await rename(await tokenOf("elena", "products:read products:write", -1), "Mine"), 401);
  assert.equal(await rename(callWith({ authorization: "Bearer guess" }), "Mine"), 401);
  assert.equal((await prisma.product.findFirstOrThrow()).name, "Tent");

  assert.equal(await rename(await tokenOf("elena", "products:read products:write"), "Dome tent"), 200);
  assert.equal(await rename(await signedInAs("elena"), "Ridge tent"), 200);
});
