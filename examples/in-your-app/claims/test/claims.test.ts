import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/rooms/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a room opens to the holders of its key", async () => {
  await prisma.room.createMany({
    data: [
      { id: "launch", name: "Launch", key: "spring-launch" },
      { id: "board", name: "Board" },
    ],
  });
  await prisma.claim.createMany({
    data: [
      { userId: "alice", type: "key", value: "spring-launch" },
      { userId: "bob", type: "key", value: "spring" },
    ],
  });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("alice"), ["launch"]);
  assert.deepEqual(await idsFor("bob"), []);
});
