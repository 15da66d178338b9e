import assert from "node:assert/strict";
import { test } from "node:test";
import { GET, PATCH } from "@/app/api/employees/[id]/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a salary is hidden from colleagues, and changed only by finance", async () => {
  await prisma.user.createMany({ data: [{ id: "alice" }, { id: "bob" }, { id: "fay", role: "finance" }] });
  const stored = await prisma.employee.create({ data: { id: "alice", name: "Alice", salary: 50_000 } });
  const [alice, bob, fay] = [await signedInAs("alice"), await signedInAs("bob"), await signedInAs("fay")];
  const params = { id: "alice" };

  assert.deepEqual(await (await alice.route(GET, { params })).json(), stored);
  assert.deepEqual(await (await bob.route(GET, { params })).json(), { id: "alice", name: "Alice", phone: null });

  const raise = { method: "PATCH", params, body: { salary: 60_000 } };
  assert.equal((await alice.route(PATCH, raise)).status, 403);
  assert.deepEqual(await prisma.employee.findFirst(), stored);
  assert.equal((await fay.route(PATCH, raise)).status, 200);
});
