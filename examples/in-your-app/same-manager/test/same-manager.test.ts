import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/employees/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("people see their team and their reports, and having no manager is no team", async () => {
  await prisma.employee.createMany({
    data: [{ id: "max" }, { id: "olga" }, { id: "alice", managerId: "max" }, { id: "bob", managerId: "max" }],
  });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("alice"), ["alice", "bob"]);
  assert.deepEqual(await idsFor("max"), ["alice", "bob", "max"]);
  assert.deepEqual(await idsFor("olga"), ["olga"]);
});
