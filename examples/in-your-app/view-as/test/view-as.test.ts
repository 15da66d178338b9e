import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/tickets/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { sessionCookie } from "./session";

test("support sees what a member sees, within their own access", async () => {
  await prisma.user.createMany({ data: [{ id: "sue", role: "support" }, { id: "alice" }, { id: "bob" }] });
  await prisma.ticket.createMany({
    data: [
      { id: "a", ownerId: "alice" },
      { id: "secret", ownerId: "alice", confidential: true },
      { id: "b", ownerId: "bob" },
    ],
  });
  const idsAsAlice = async (id: string): Promise<string[]> => {
    const client = callWith({ cookie: `${await sessionCookie(id)}; view-as=alice` });
    return ((await (await client.route(GET)).json()) as { id: string }[]).map((row) => row.id);
  };

  assert.deepEqual(await idsAsAlice("sue"), ["a"]);
  assert.deepEqual(await idsAsAlice("bob"), ["b"]);
});
