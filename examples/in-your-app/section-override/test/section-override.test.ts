import assert from "node:assert/strict";
import { test } from "node:test";
import Report from "@/app/reports/[name]/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("headcount has its own rule in place of the section's", async () => {
  await prisma.userRole.createMany({
    data: [
      { userId: "max", role: "manager" },
      { userId: "hana", role: "hr" },
    ],
  });
  await prisma.report.createMany({ data: ["sales", "headcount"].map((name) => ({ name, body: "Figures" })) });
  const open = async (id: string, name: string): Promise<number> =>
    (await (await signedInAs(id)).page(Report, { params: { name } })).status;

  assert.equal(await open("hana", "headcount"), 200);
  assert.equal(await open("hana", "sales"), 404);
  assert.equal(await open("max", "headcount"), 404);
  assert.equal(await open("max", "sales"), 200);
});
