import assert from "node:assert/strict";
import { test } from "node:test";
import { renamePost } from "@/app/posts/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only its author renames a post", async () => {
  await prisma.post.create({ data: { id: "bread", title: "Bread", published: true, authorId: "alice" } });
  const rename = async (id: string): Promise<number> =>
    (await (await signedInAs(id)).action(() => renamePost({ id: "bread", title: "Rye" }))).status;

  assert.equal(await rename("bob"), 403);
  assert.equal((await prisma.post.findFirstOrThrow()).title, "Bread");
  assert.equal(await rename("alice"), 200);
  assert.equal((await prisma.post.findFirstOrThrow()).title, "Rye");
});
