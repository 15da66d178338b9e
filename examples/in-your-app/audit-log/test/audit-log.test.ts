import assert from "node:assert/strict";
import { test } from "node:test";
import { setRole } from "@/app/admin/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a refusal and a change of role each leave a row", async () => {
  await prisma.user.createMany({ data: [{ id: "bob" }, { id: "carol", role: "admin" }] });
  const promoteBob = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => setRole({ id: "bob", role: "admin" }))).status;

  assert.equal(await promoteBob("bob"), 403);
  assert.equal(await promoteBob("carol"), 200);

  const [refusal, change, ...others] = await prisma.auditEvent.findMany({ orderBy: { id: "asc" } });
  assert.match(`${String(refusal?.actorId)} ${String(refusal?.event)}`, /^bob was refused: /);
  assert.deepEqual([change?.actorId, change?.event], ["carol", "changed the role of bob from member to admin"]);
  assert.deepEqual(others, []);
});
