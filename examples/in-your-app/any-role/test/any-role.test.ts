import assert from "node:assert/strict";
import { test } from "node:test";
import Report from "@/app/reports/[name]/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("either role opens the section", async () => {
  await prisma.userRole.createMany({
    data: [
      { userId: "max", role: "manager" },
      { userId: "fay", role: "finance" },
      { userId: "hana", role: "hr" },
    ],
  });
  await prisma.report.createMany({ data: ["sales"].map((name) => ({ name, body: "Figures" })) });
  const open = async (id: string, name: string): Promise<number> =>
    (await (await signedInAs(id)).page(Report, { params: { name } })).status;

  assert.equal(await open("max", "sales"), 200);
  assert.equal(await open("fay", "sales"), 200);
  assert.equal(await open("hana", "sales"), 403);
});
