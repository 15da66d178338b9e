import type { Caller } from "@/lib/access";
import { anyOf } from "@/lib/db/holders";
import { type Prisma, prisma } from "@/lib/db/prisma";
import { queryMembers } from "./access-query";
import { type RoleGraph, loadRoleGraph, rolesHeld } from "./role-graph";
import { toCaller } from "./to-caller";

/** A filter for active memberships. One that the directory created is active only while it holds a role. */
export const ACTIVE_MEMBER: Prisma.MembershipWhereInput = {
  active: true,
  OR: [
    { byDirectory: false },
    { roles: { some: { role: { active: true } } } },
    { mappedRoles: { some: { mapping: { role: { active: true } } } } },
    {
      teams: { some: { team: { ancestors: { some: { ancestor: { roles: { some: { role: { active: true } } } } } } } } },
    },
  ],
};

export interface MemberAsCaller {
  readonly id: string;
  readonly name: string;
  readonly caller: Caller;
}

/** The organization's members as policies would see them right now, built by the same code as a real caller. */
export async function membersAsCallers(
  { orgId, now }: Caller,
  only?: string | readonly string[],
): Promise<MemberAsCaller[]> {
  const rows = await queryMembers(orgId, now, only);
  return rows.map((row) => ({ id: row.userId ?? "", name: row.name ?? "", caller: toCaller(row, "session", now) }));
}

/** Keeps the active members. This uses the unscoped client because it depends on roles, which few callers may read. */
export async function activeAmong<Member extends { userId: string }>(
  orgId: string,
  members: readonly Member[],
): Promise<Member[]> {
  const active = await prisma().membership.findMany({ where: { orgId, ...ACTIVE_MEMBER }, select: { userId: true } });
  const ids = new Set(active.map(({ userId }) => userId));
  return members.filter(({ userId }) => ids.has(userId));
}

/** The ids of the active owners, whether the role is their own, their team's, or included in another. */
export async function ownerIds(orgId: string, loaded?: RoleGraph): Promise<string[]> {
  const graph = loaded ?? (await loadRoleGraph(orgId));
  // Filter by role id, or the database would scan every member's roles.
  const roles = anyOf([...graph.keys()].filter((id) => rolesHeld(graph, [id]).some(({ key }) => key === "owner")));
  const owners = await prisma().$queryRaw<{ userId: string }[]>`
    SELECT m."userId" FROM "Membership" m WHERE m."orgId" = ${orgId} AND m.active AND m."userId" IN (
      SELECT x."userId" FROM "MemberRole" x WHERE x."roleId" IN ${roles}
      UNION
      SELECT x."userId" FROM "TeamMember" x JOIN "TeamPath" p ON p."descendantId" = x."teamId"
        WHERE p."ancestorId" IN (SELECT t."teamId" FROM "TeamRole" t WHERE t."roleId" IN ${roles}))`;
  return owners.map(({ userId }) => userId);
}
