import { toPlan } from "@/lib/access/plans";
import { NOBODY } from "@/lib/access/subject";
import { type Actor, recordAccessChange } from "@/lib/audit/events";
import { recordRefusal } from "@/lib/audit/refusals";
import { LIMITS } from "@/lib/base/limits";
import { batches, sameItems, unique } from "@/lib/base/lists";
import { settings } from "@/lib/base/settings";
import { type GroupMapping, type Role, db, transaction } from "@/lib/db";
import { lockOrganization } from "../lock";
import { endWhatLapsed } from "../lost-access";
import { explainSeat } from "../seats";

export type Mapping = GroupMapping & { role: Role };
export type Person = NonNullable<Actor["account"]> & { readonly email: string | null };

/**
 * Whether an organization's group mappings apply. Anyone can create an organization, and a mapping enrols people
 * without asking them, so the operator lists the organizations that may use the directory.
 */
export function usesDirectory(slug: string): boolean {
  const allowed = settings().oidc?.organizations ?? [];
  return allowed === "all" || allowed.includes(slug);
}

/** The mappings that match these groups, in one organization or in all. Names must match exactly, including case. */
export async function mappingsOf(groups: readonly string[], orgId?: string): Promise<Mapping[]> {
  const mappings: Mapping[] = [];
  for (const some of batches(groups, LIMITS.idsPerQuery)) {
    const found = await db().groupMapping.findMany({
      where: { group: { in: some }, ...(orgId !== undefined && { orgId }) },
      include: { role: true, org: { select: { slug: true } } },
    });
    mappings.push(...found.filter(({ org }) => usesDirectory(org.slug)));
  }
  return mappings;
}

/** Replaces a person's mapped roles, in every organization, with those that these groups give. */
export function replaceMappedRoles(person: Person, groups: readonly string[], now: Date): Promise<void> {
  return transaction(async () => {
    await db().identity.updateMany({ where: { userId: person.id }, data: { groups: JSON.stringify(groups) } });
    const memberships = await db().membership.findMany({ where: { userId: person.id }, select: { orgId: true } });
    const orgIds = unique([...memberships, ...(await mappingsOf(groups))].map(({ orgId }) => orgId));
    // Always lock in the same order, so that two sign-ins can't deadlock.
    for (const orgId of orgIds.sort()) await replaceIn(orgId, person, groups, now);
  });
}

/** Mapped roles have a table of their own, so replacing them never touches a role that someone assigned. */
async function replaceIn(orgId: string, person: Person, groups: readonly string[], now: Date): Promise<void> {
  await lockOrganization(orgId, 0);
  const where = { orgId, userId: person.id };
  const before = await db().groupMapping.findMany({ where: { holders: { some: where } }, include: { role: true } });
  const after = await mappingsOf(groups, orgId);
  if (sameItems(before.map(idOf), after.map(idOf))) return;

  if (!(await enrol(orgId, person, now))) return;
  await db().mappedRole.deleteMany({ where });
  await db().mappedRole.createMany({ data: after.map(({ id }) => ({ ...where, mappingId: id })) });
  await lockOrganization(orgId, 1);
  await recordAccessChange(
    { account: person, viewing: null, orgId },
    {
      action: "member.map-groups",
      target: person.id,
      label: person.name,
      before: { mappedRoles: roleKeysOf(before) },
      after: { mappedRoles: roleKeysOf(after) },
    },
  );
  await endWhatLapsed({ account: person, viewing: null, orgId, now }, person.id);
}

/**
 * Adds a membership that is active only while it has a role. An existing membership keeps its suspension and denies.
 * Returns false if the plan has no seat left. The sign-in still succeeds, as the person may belong to other
 * organizations.
 */
export function enrol(orgId: string, person: Person, now: Date): Promise<boolean> {
  return transaction(async () => {
    const { plan } = await lockOrganization(orgId, 0);
    const where = { orgId, userId: person.id };
    if (await db().membership.count({ where })) return true;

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
    await db().membership.create({ data: { ...where, byDirectory: true } });
    await recordAccessChange(
      { account: person, viewing: null, orgId },
      { action: "member.enrol", target: person.id, label: person.name },
    );
    return true;
  });
}

function idOf({ id }: Mapping): string {
  return id;
}

function roleKeysOf(mappings: readonly Mapping[]): string[] {
  return unique(mappings.map(({ role }) => role.key)).sort();
}
