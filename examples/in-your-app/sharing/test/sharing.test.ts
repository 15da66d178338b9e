import assert from "node:assert/strict";
import { test } from "node:test";
import { shareDocument } from "@/app/documents/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("the owner shares a document, and an editor can't pass it on", async () => {
  await prisma.document.create({ data: { id: "plan", text: "Sell more", ownerId: "alice" } });
  const share = async (id: string, userId: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => shareDocument({ documentId: "plan", userId, level: "editor" }))).status;

  assert.equal(await share("alice", "bob"), 200);
  assert.equal(await share("bob", "carol"), 403);
  assert.deepEqual(await prisma.documentShare.findMany(), [{ documentId: "plan", userId: "bob", level: "editor" }]);
});
