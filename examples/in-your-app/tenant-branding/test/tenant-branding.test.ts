import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/o/[org]/logo.png/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only members get the logo", async () => {
  await prisma.membership.createMany({
    data: [
      { orgId: "acme", userId: "alice" },
      { orgId: "globex", userId: "dave" },
    ],
  });
  await prisma.logo.create({ data: { orgId: "acme", png: Uint8Array.of(137, 80, 78, 71) } });
  const params = { org: "acme" };

  const logo = await (await signedInAs("alice")).route(GET, { params });
  assert.deepEqual([...new Uint8Array(await logo.arrayBuffer())], [137, 80, 78, 71]);
  assert.equal((await (await signedInAs("dave")).route(GET, { params })).status, 404);
  assert.equal((await callWith({}).route(GET, { params })).status, 401);
});
