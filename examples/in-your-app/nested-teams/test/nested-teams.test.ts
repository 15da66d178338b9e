import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/projects/route";
import { asSystem } from "@/lib/guards";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a team's role reaches the teams below it, and not those above", async () => {
  // A plain Prisma client wouldn't write the teams' paths.
  const system = asSystem("test data");
  await system.team.create({ data: { id: "company", members: { create: { userId: "olga" } } } });
  await system.team.create({ data: { id: "engineering", parentId: "company" } });
  await system.team.create({ data: { id: "web", parentId: "engineering", members: { create: { userId: "ben" } } } });
  await prisma.project.create({
    data: { id: "shop", name: "Shop", roles: { create: { teamId: "engineering", role: "viewer" } } },
  });
  const idsFor = async (id: string): Promise<string[]> => {
    const rows = (await (await (await signedInAs(id)).route(GET)).json()) as { id: string }[];
    return rows.map((row) => row.id);
  };

  assert.deepEqual(await idsFor("ben"), ["shop"]);
  assert.deepEqual(await idsFor("olga"), []);
});
