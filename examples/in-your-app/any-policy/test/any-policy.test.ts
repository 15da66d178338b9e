import assert from "node:assert/strict";
import { test } from "node:test";
import Report from "@/app/reports/[name]/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("either reason opens the report", async () => {
  await prisma.user.createMany({
    data: [{ id: "carol", role: "admin" }, { id: "ivan", department: "IT" }, { id: "bob" }],
  });
  await prisma.report.create({ data: { name: "contracts", body: "Figures" } });
  const open = async (id: string, name: string): Promise<number> =>
    (await (await signedInAs(id)).page(Report, { params: { name } })).status;

  assert.equal(await open("carol", "contracts"), 200);
  assert.equal(await open("ivan", "contracts"), 200);
  assert.equal(await open("bob", "contracts"), 404);
});
