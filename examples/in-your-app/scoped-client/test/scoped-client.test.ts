import assert from "node:assert/strict";
import { test } from "node:test";
import { clearNotes } from "@/lib/notes";
import { prisma } from "@/lib/prisma";

test("a query with no filter reaches only the caller's rows", async () => {
  await prisma.note.createMany({ data: ["alice", "bob"].map((ownerId) => ({ ownerId, text: "Buy milk" })) });

  assert.equal(await clearNotes(null), 0);
  assert.equal(await clearNotes({ id: "alice" }), 1);
  assert.deepEqual(await prisma.note.findMany({ select: { ownerId: true } }), [{ ownerId: "bob" }]);
});
