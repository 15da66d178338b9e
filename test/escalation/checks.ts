import { expect } from "vitest";
import { without } from "@/lib/base/lists";
import { prisma } from "@/lib/db/prisma";
import { orgId } from "@/lib/demo/personas";
import { accessSetOf, storedAccess } from "./access";
import { BYSTANDERS, PLOTTERS } from "./steps";

export const RUNS = Number(process.env.KEYWARD_TEST_RUNS ?? 100);

export async function survey() {
  const acme = { orgId: orgId.acme };
  const held = [];
  for (const persona of PLOTTERS) held.push(...(await accessSetOf(persona)));
  return {
    held,
    stored: await storedAccess([...PLOTTERS, ...BYSTANDERS]),
    accessRows: await prisma().auditEvent.count({ where: { kind: "access" } }),
    ownersOwn: [
      await prisma().groupMapping.count({ where: acme }),
      await prisma().invitation.count({ where: { ...acme, roles: "owner" } }),
      await prisma().routeRule.findMany({ where: acme }),
      await prisma().share.count({ where: { teamId: { not: null } } }),
    ],
  };
}

/** A plotter's step may move only what one of them holds, whether it takes effect now or once a role is on again. */
export function expectWithinReach(before, after) {
  expect(without(after.held, before.held), "gained").toEqual([]);
  expect(after.ownersOwn, "what only an admin or owner may change").toEqual(before.ownersOwn);
  for (const [persona, is] of Object.entries(after.stored)) {
    const was = before.stored[persona];
    const given = is.active ? without(is.latent, was.active ? was.latent : []) : [];
    expect(without(given, before.held), `given to ${persona}`).toEqual([]);
    expect(without(without(was.denied, is.denied), before.held), `no longer denied to ${persona}`).toEqual([]);
  }
}
