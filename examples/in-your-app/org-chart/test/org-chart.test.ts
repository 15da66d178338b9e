import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/employees/route";
import { asSystem } from "@/lib/guards";
import { signedInAs } from "./session";

test("people see everyone below them, and nobody above", async () => {
  // A plain Prisma client wouldn't write the paths.
  await asSystem("test data").employee.createMany({
    data: [{ id: "olga" }, { id: "max", managerId: "olga" }, { id: "bob", managerId: "max" }],
  });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("olga"), ["bob", "max", "olga"]);
  assert.deepEqual(await idsFor("max"), ["bob", "max"]);
  assert.deepEqual(await idsFor("bob"), ["bob"]);
});
