import assert from "node:assert/strict";
import { test } from "node:test";
import { sendFeedback } from "@/app/feedback/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a role that no rule names may send feedback, and an admin may not", async () => {
  await prisma.user.createMany({
    data: [
      { id: "ines", role: "intern" },
      { id: "carol", role: "admin" },
    ],
  });
  const send = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => sendFeedback({ body: "More plants" }))).status;

  assert.equal(await send("carol"), 403);
  assert.equal(await prisma.feedback.count(), 0);
  assert.equal(await send("ines"), 200);
  assert.equal(await prisma.feedback.count(), 1);
});
