import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/rooms/[id]/stream/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a stream is for participants, and ends when one is removed", async () => {
  await prisma.room.create({
    data: { id: "ops", participants: { create: { userId: "alice" } }, messages: { create: { body: "Hello" } } },
  });
  const [alice, bob, params] = [await signedInAs("alice"), await signedInAs("bob"), { id: "ops" }];
  assert.equal((await bob.route(GET, { params })).status, 404);

  const stream = (await alice.route(GET, { params })).body?.pipeThrough(new TextDecoderStream()).getReader();
  assert.match(String((await stream?.read())?.value), /Hello/);

  await prisma.participant.deleteMany();
  await prisma.message.create({ data: { roomId: "ops", body: "Secret" } });
  for (let next = await stream?.read(); next?.done === false; next = await stream?.read()) {
    assert.doesNotMatch(next.value, /Secret/);
  }
});
