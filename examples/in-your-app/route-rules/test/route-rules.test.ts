import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/export/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a stored rule narrows a route at once, but never for an owner", async () => {
  await prisma.user.createMany({
    data: [{ id: "bob" }, { id: "fay", role: "finance" }, { id: "olga", role: "owner" }],
  });
  const call = async (id: string): Promise<number> => (await (await signedInAs(id)).route(GET)).status;
  assert.equal(await call("bob"), 200);

  await prisma.routeRule.create({ data: { route: "export", role: "finance" } });
  assert.deepEqual([await call("bob"), await call("fay"), await call("olga")], [403, 200, 200]);
  assert.equal((await callWith({}).route(GET)).status, 401);
});
