import { type LinkedRole, loadRoleGraph, rolesHeld, rolesReached } from "@/lib/auth/role-graph";
import { unique } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { db } from "@/lib/db";

/** The ids of the active owners, whether the role is their own, their team's, or included in another. */
export async function ownerIds(orgId: string): Promise<string[]> {
  const graph = await loadRoleGraph(orgId);
  // Filter by role id, or the database would scan every member's roles.
  const roleId = { in: [...graph.keys()].filter((id) => rolesHeld(graph, [id]).some(({ key }) => key === "owner")) };
  const member = { active: true };
  const direct = await db().memberRole.findMany({ where: { roleId, member } });
  const teams = await db().teamPath.findMany({ where: { ancestor: { orgId, roles: { some: { roleId } } } } });
  const teamId = { in: unique(teams.map(({ descendantId }) => descendantId)) };
  const inTeams = await db().teamMember.findMany({ where: { teamId, member } });
  return unique([...direct, ...inTeams].map(({ userId }) => userId));
}

/** Call after a change to a member, a role or a team, within its transaction. */
export async function assertAnOwnerStays(orgId: string): Promise<void> {
  if ((await ownerIds(orgId)).length === 0) throw conflict("An organization must keep one active owner.");
}

/** Every role that a directory group gives, or would give if each role were switched on. */
export async function rolesFromGroups(orgId: string): Promise<LinkedRole[]> {
  const mapped = (await db().groupMapping.findMany({ where: { orgId } })).map(({ roleId }) => roleId);
  return rolesReached(await loadRoleGraph(orgId), mapped);
}

/** Call this after changing what a role includes. A directory group must not give the owner role indirectly either. */
export async function assertNoGroupGivesOwner(orgId: string): Promise<void> {
  if ((await rolesFromGroups(orgId)).some(({ key }) => key === "owner")) {
    throw conflict("A group mapping gives this role, and a group cannot give the owner role.");
  }
}
