import type { Claim } from "@/lib/access/caller";
import { type Permission, effectivePermissions } from "@/lib/access/permissions";
import { unique, words } from "@/lib/base/lists";
import { type LinkedRole, rolesHeld, rolesReached } from "@/lib/callers/role-graph";
import type { Role } from "@/lib/db/prisma";
import { type LinkedTeam, type Structure, teamAndAbove } from "./structure";

/** The kinds of access that one person can give another. */
export interface AccessSet {
  readonly permissions: readonly Permission[];
  readonly roles: readonly string[];
  readonly claims: readonly Claim[];
  readonly categoryIds: readonly string[];
  readonly accountIds: readonly string[];
}

/** What is stored about a member's access. */
export interface AccessSources extends Pick<AccessSet, "claims" | "categoryIds" | "accountIds"> {
  readonly userId: string;
  readonly superuser: boolean;
  readonly byDirectory: boolean;
  readonly assigned: readonly Role[];
  readonly mappings: readonly { readonly id: string; readonly role: Role }[];
  /** These are left out of everything derived here, unless `withTemporaryRoles` adds them. */
  readonly temporary: readonly Role[];
  /** The teams that they are in directly. */
  readonly teamIds: readonly string[];
  readonly grants: readonly string[];
  readonly denies: readonly string[];
  /** The organization's roles and teams, for resolving included roles and parent teams. */
  readonly structure: Structure;
}

/** One way in which a member gets a role, and so every role that it includes. */
export type RoleOrigin = { readonly roleId: string } & (
  | { readonly kind: "assigned" }
  | { readonly kind: "directory"; readonly mappingId: string }
  /** The member is in `joined`. The role belongs to `team`, which is `joined` or one of its ancestors. */
  | { readonly kind: "team"; readonly joined: LinkedTeam; readonly team: LinkedTeam }
);

export function originsOf({ assigned, mappings, teamIds, structure }: AccessSources): RoleOrigin[] {
  const origins: RoleOrigin[] = [
    ...assigned.map(({ id }) => ({ kind: "assigned", roleId: id }) as const),
    ...mappings.map(({ id, role }) => ({ kind: "directory", roleId: role.id, mappingId: id }) as const),
  ];
  for (const teamId of teamIds) {
    const chain = teamAndAbove(structure, teamId);
    for (const team of chain) {
      for (const roleId of team.roleIds) origins.push({ kind: "team", roleId, joined: chain[0] ?? team, team });
    }
  }
  return origins;
}

function roleIdsOf(sources: AccessSources): string[] {
  return originsOf(sources).map(({ roleId }) => roleId);
}

/** Every role that a member holds from any source, including inactive roles. */
export function everyRoleOf(sources: AccessSources): LinkedRole[] {
  return rolesReached(sources.structure.roles, roleIdsOf(sources));
}

/** The teams that a member counts as being in. */
export function everyTeamOf({ teamIds, structure }: AccessSources): LinkedTeam[] {
  return unique(teamIds.flatMap((teamId) => teamAndAbove(structure, teamId)));
}

/** The access that those sources give. It ignores suspension, so it is what a suspended member would get back. */
export interface MemberAccess extends AccessSources, AccessSet {
  readonly mapped: readonly Role[];
  /**
   * False for someone who joined through the directory and holds no role. None of their access applies until they do.
   */
  readonly enabled: boolean;
}

export function memberAccessOf(sources: AccessSources): MemberAccess {
  const mapped = unique(sources.mappings.map(({ role }) => role));
  const switchedOn = rolesHeld(sources.structure.roles, roleIdsOf(sources));
  return {
    ...sources,
    ...accessSetOf(sources, switchedOn, sources.denies),
    mapped,
    enabled: !sources.byDirectory || switchedOn.length > 0,
  };
}

/** What a member holds until their temporary roles end. A temporary role doesn't enable a disabled member. */
export function withTemporaryRoles(memberAccess: MemberAccess): MemberAccess {
  const { assigned, temporary, enabled } = memberAccess;
  if (temporary.length === 0) return memberAccess;
  return { ...memberAccessOf({ ...memberAccess, assigned: [...assigned, ...temporary], temporary: [] }), enabled };
}

/** What a member would hold if each of their roles were switched on. */
export function withRolesOn(memberAccess: MemberAccess): AccessSet {
  return accessSetOf(memberAccess, everyRoleOf(memberAccess), memberAccess.denies);
}

/** The same, with their denies lifted too: the most access that they could regain without a new grant. */
export function fullPotentialAccess(memberAccess: MemberAccess): AccessSet {
  return accessSetOf(memberAccess, everyRoleOf(memberAccess), []);
}

function accessSetOf(sources: AccessSources, roles: readonly Role[], denies: readonly string[]): AccessSet {
  const { grants, claims, categoryIds, accountIds } = sources;
  const granted = [...roles.flatMap((role) => words(role.permissions)), ...grants];
  const permissions = [...effectivePermissions(granted, denies)];
  return { roles: unique(roles.map(({ key }) => key)), permissions, claims, categoryIds, accountIds };
}
