import assert from "node:assert/strict";
import { test } from "node:test";
import { storeGroups } from "@/lib/groups";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a mapped group gives its role for eight hours, or until a sign-in no longer lists it", async () => {
  process.env.AUTH_COMPANY_ISSUER = "https://directory.test";
  const { default: Admin } = await import("@/app/admin/page");
  await prisma.groupMapping.create({ data: { group: "IT", role: "admin" } });
  const dana = await signedInAs("dana");

  await storeGroups({ sub: "dana", groups: ["Everyone", "IT"] });
  assert.equal((await dana.page(Admin)).status, 200);

  await prisma.userGroup.updateMany({ data: { readAt: new Date(Date.now() - 9 * 3_600_000) } });
  assert.equal((await dana.page(Admin)).status, 403);

  await storeGroups({ sub: "dana", groups: ["IT"] });
  await storeGroups({ sub: "dana", groups: ["Everyone"] });
  assert.equal((await dana.page(Admin)).status, 403);

  await storeGroups({ sub: "dana", groups: ["IT"] });
  await storeGroups({ sub: "dana", _claim_names: { groups: "src1" } });
  assert.equal((await dana.page(Admin)).status, 403);
});
