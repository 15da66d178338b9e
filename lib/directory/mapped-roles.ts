import type { Account } from "@/lib/access";
import { NOBODY } from "@/lib/access/caller";
import { toPlan } from "@/lib/access/plans";
import { recordRefusal } from "@/lib/audit/refusals";
import { sameItems, unique } from "@/lib/base/lists";
import { type Mapping, mappingsOf } from "@/lib/callers/groups";
import { prisma, transaction } from "@/lib/db/prisma";
import { writeAsSystem } from "@/lib/writes/as-system";
import { explainSeat } from "@/lib/writes/seats";
import { lockOrganization } from "@/lib/writes/write";

/** Replaces a person's mapped roles, in every organization, with those that these groups give. */
export function replaceMappedRoles(person: Account, groups: readonly string[], now: Date): Promise<void> {
  return transaction(async () => {
    await prisma().identity.updateMany({ where: { userId: person.id }, data: { groups: JSON.stringify(groups) } });
    const memberships = await prisma().membership.findMany({ where: { userId: person.id }, select: { orgId: true } });
    const orgIds = unique([...memberships, ...(await mappingsOf(groups))].map(({ orgId }) => orgId));
    // Always lock in the same order, so that two sign-ins can't deadlock.
    for (const orgId of orgIds.sort()) await replaceIn(orgId, person, groups, now);
  });
}

/** Mapped roles have a table of their own, so replacing them never touches a role that someone assigned. */
async function replaceIn(orgId: string, person: Account, groups: readonly string[], now: Date): Promise<void> {
  await lockOrganization(orgId, 0);
  const where = { orgId, userId: person.id };
  const before = await prisma().groupMapping.findMany({ where: { holders: { some: where } }, include: { role: true } });
  const after = await mappingsOf(groups, orgId);
  if (sameItems(before.map(idOf), after.map(idOf))) return;

  if (!(await enrol(orgId, person, now))) return;
  await writeAsSystem({ account: person, viewing: null, orgId, now }, [person.id], async () => {
    await prisma().mappedRole.deleteMany({ where });
    await prisma().mappedRole.createMany({ data: after.map(({ id }) => ({ ...where, mappingId: id })) });
    const change = { before: { mappedRoles: roleKeysOf(before) }, after: { mappedRoles: roleKeysOf(after) } };
    return { action: "member.map-groups", target: person.id, label: person.name, ...change };
  });
}
/**
 * Adds a membership that is active only while it has a role. An existing membership keeps its suspension and denies.
 * Returns false if the plan has no seat left. The sign-in still succeeds, as the person may belong to other
 * organizations.
 */
export function enrol(orgId: string, person: Account, now: Date): Promise<boolean> {
  return transaction(async () => {
    const { plan } = await lockOrganization(orgId, 0);
    const where = { orgId, userId: person.id };
    if (await prisma().membership.count({ where })) return true;

    const seat = await explainSeat({ ...NOBODY, orgId, plan: toPlan(plan), now }, person.email);
    if (!seat.allowed) {
      await recordRefusal(
        { account: person, viewing: null },
        {
          orgId,
          kind: "refusal",
          action: "member.enrol",
          target: person.id,
          detail: `403 ${seat.rule}`,
          outsider: true,
        },
      );
      return false;
    }
    await writeAsSystem({ account: person, viewing: null, orgId, now }, [], async () => {
      await prisma().membership.create({ data: { ...where, byDirectory: true } });
      return { action: "member.enrol", target: person.id, label: person.name };
    });
    return true;
  });
}

function idOf({ id }: Mapping): string {
  return id;
}

function roleKeysOf(mappings: readonly Mapping[]): string[] {
  return unique(mappings.map(({ role }) => role.key)).sort();
}
