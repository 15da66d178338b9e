import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/ledgers/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a ledger is listed only for those who were granted it", async () => {
  await prisma.ledger.create({ data: { id: "travel", name: "Travel", grants: { create: { userId: "alice" } } } });
  await prisma.ledger.create({ data: { id: "payroll", name: "Payroll" } });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("alice"), ["travel"]);
  assert.deepEqual(await idsFor("bob"), []);
});
