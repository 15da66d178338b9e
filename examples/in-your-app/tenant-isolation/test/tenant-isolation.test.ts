import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/orgs/[org]/projects/[id]/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a project is read only by a member, and only at its organization's address", async () => {
  await prisma.membership.createMany({
    data: [
      { orgId: "acme", userId: "carla" },
      { orgId: "globex", userId: "carla" },
      { orgId: "globex", userId: "dave", role: "owner" },
    ],
  });
  await prisma.project.create({ data: { id: "launch", name: "Launch", orgId: "acme" } });
  const open = async (id: string, org?: string): Promise<number> =>
    (await (await signedInAs(id)).route(GET, { params: { org, id: "launch" } })).status;

  assert.equal(await open("carla", "acme"), 200);
  assert.equal(await open("carla", "globex"), 404);
  assert.equal(await open("carla"), 404);
  assert.equal(await open("dave", "acme"), 404);
  assert.equal(await open("dave", "globex"), 404);
});
