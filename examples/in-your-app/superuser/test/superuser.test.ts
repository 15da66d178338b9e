import assert from "node:assert/strict";
import { test } from "node:test";
import { deleteInvoice } from "@/app/invoices/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a superuser passes the allow rules, and not the deny rule", async () => {
  await prisma.user.createMany({ data: [{ id: "root", isSuperuser: true }, { id: "bob" }] });
  await prisma.invoice.createMany({
    data: [
      { id: "draft", ownerId: "alice" },
      { id: "sent", ownerId: "alice", sent: true },
    ],
  });
  const [root, bob] = [await signedInAs("root"), await signedInAs("bob")];

  assert.equal((await bob.action(() => deleteInvoice({ id: "draft" }))).status, 404);
  assert.equal((await root.action(() => deleteInvoice({ id: "sent" }))).status, 403);
  assert.equal(await prisma.invoice.count(), 2);
  assert.equal((await root.action(() => deleteInvoice({ id: "draft" }))).status, 200);
});
