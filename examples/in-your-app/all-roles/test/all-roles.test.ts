import assert from "node:assert/strict";
import { test } from "node:test";
import Report from "@/app/reports/[name]/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("payroll takes both roles", async () => {
  await prisma.userRole.createMany({
    data: [
      { userId: "pat", role: "hr" },
      { userId: "pat", role: "finance" },
      { userId: "fay", role: "finance" },
      { userId: "hana", role: "hr" },
    ],
  });
  await prisma.report.createMany({ data: ["payroll"].map((name) => ({ name, body: "Figures" })) });
  const open = async (id: string, name: string): Promise<number> =>
    (await (await signedInAs(id)).page(Report, { params: { name } })).status;

  assert.equal(await open("pat", "payroll"), 200);
  assert.equal(await open("fay", "payroll"), 404);
  assert.equal(await open("hana", "payroll"), 404);
});
