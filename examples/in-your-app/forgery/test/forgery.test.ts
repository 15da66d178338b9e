import assert from "node:assert/strict";
import { test } from "node:test";
import { POST } from "@/app/api/notes/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a write with the right cookie is refused from another origin", async () => {
  const alice = await signedInAs("alice");
  const postFrom = async (origin: string): Promise<number> =>
    (await alice.route(POST, { body: { text: "Buy milk" }, headers: { origin } })).status;

  assert.equal(await postFrom("https://elsewhere.test"), 403);
  assert.equal(await postFrom("http://localhost:4000"), 403);
  assert.equal(await prisma.note.count(), 0);
  assert.equal(await postFrom("http://localhost:3000"), 200);
});
