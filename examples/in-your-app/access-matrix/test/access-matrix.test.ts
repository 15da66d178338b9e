import assert from "node:assert/strict";
import { test } from "node:test";
import { DELETE, GET } from "@/app/api/products/[id]/route";
import { callAs } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";

const CALLERS = [null, { role: "member" }, { role: "editor" }, { role: "admin" }];

// Write the statuses by hand. A table that is made from the policies agrees with every mistake in them.
// prettier-ignore
const MATRIX = [
  //                 visitor member editor admin
  ["GET",    GET,    [200,   200,   200,   200]],
  ["DELETE", DELETE, [401,   403,   403,   204]],
] as const;

for (const [method, handler, statuses] of MATRIX) {
  test(`${method} /api/products/[id]`, async () => {
    const found = [];
    for (const caller of CALLERS) {
      const product = await prisma.product.create({ data: { name: "Tent" } });
      const { ok, status } = await callAs(caller).route(handler, { method, params: { id: product.id } });
      if (!ok) assert.deepEqual(await prisma.product.findUnique({ where: { id: product.id } }), product);
      found.push(status);
    }
    assert.deepEqual(found, statuses);
  });
}
