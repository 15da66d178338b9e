import assert from "node:assert/strict";
import { test } from "node:test";
import { PATCH } from "@/app/api/notes/[id]/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a hidden note looks like a missing one, and a visible one gets a reason", async () => {
  await prisma.note.createMany({
    data: [
      { id: "shared", name: "Menu", shared: true, ownerId: "alice" },
      { id: "private", name: "Diary", ownerId: "alice" },
    ],
  });
  const [alice, bob] = [await signedInAs("alice"), await signedInAs("bob")];
  const rename = (client: typeof bob, id: string): Promise<Response> =>
    client.route(PATCH, { method: "PATCH", params: { id }, body: { name: "Mine" } });

  assert.equal((await rename(callWith({}), "shared")).status, 401);
  const [hidden, absent, visible] = [
    await rename(bob, "private"),
    await rename(bob, "none"),
    await rename(bob, "shared"),
  ];
  assert.deepEqual([hidden.status, absent.status, visible.status], [404, 404, 403]);
  assert.equal(await hidden.text(), await absent.text());
  assert.match(await visible.text(), /you aren't its owner/);
  assert.equal(await prisma.note.count({ where: { name: "Mine" } }), 0);
  assert.equal((await rename(alice, "private")).status, 200);
});
