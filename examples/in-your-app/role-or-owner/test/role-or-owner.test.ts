import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/orders/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a buyer sees their own orders, and a manager sees all", async () => {
  await prisma.user.createMany({ data: [{ id: "alice" }, { id: "max", role: "manager" }] });
  await prisma.order.createMany({
    data: [
      { id: "a", buyerId: "alice" },
      { id: "b", buyerId: "bob" },
    ],
  });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("alice"), ["a"]);
  assert.deepEqual(await idsFor("max"), ["a", "b"]);
});
