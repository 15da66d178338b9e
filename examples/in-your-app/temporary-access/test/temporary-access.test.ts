import assert from "node:assert/strict";
import { test } from "node:test";
import Admin from "@/app/admin/page";
import { approveRequest, askForAdmin } from "@/app/requests/actions";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a contractor is an admin from approval until it lapses, and can't extend it", async () => {
  await prisma.user.createMany({ data: [{ id: "carol", role: "admin" }, { id: "kim" }] });
  const [carol, kim] = [await signedInAs("carol"), await signedInAs("kim")];
  const ask = async (): Promise<string> => String((await kim.action(() => askForAdmin({ hours: 24 }))).value?.data?.id);
  const [first, second] = [await ask(), await ask()];
  assert.equal((await kim.page(Admin)).status, 403);

  await carol.action(() => approveRequest({ id: first }));
  assert.equal((await kim.page(Admin)).status, 200);
  assert.equal((await kim.action(() => approveRequest({ id: second }))).status, 403);
  assert.equal(await prisma.accessRequest.count({ where: { until: null } }), 1);

  await prisma.accessRequest.update({ where: { id: first }, data: { until: new Date(Date.now() - 1) } });
  assert.equal((await kim.page(Admin)).status, 403);
});
