import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/messages/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a message follows its room's allow and deny rules", async () => {
  await prisma.room.create({
    data: { id: "ops", participants: { create: { userId: "alice" } }, messages: { create: { body: "Hello" } } },
  });
  const read = async (id: string): Promise<unknown> => (await (await signedInAs(id)).route(GET)).json();

  assert.deepEqual(await read("alice"), [{ body: "Hello" }]);
  assert.deepEqual(await read("bob"), []);

  await prisma.room.update({ where: { id: "ops" }, data: { sealed: true } });
  assert.deepEqual(await read("alice"), []);
});
