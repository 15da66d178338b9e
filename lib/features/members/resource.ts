import type { Caller } from "@/lib/access";
import type { Claim } from "@/lib/access/caller";
import { expand } from "@/lib/access/permissions";
import { unique, without, words } from "@/lib/base/lists";
import { ownerIds } from "@/lib/callers/members";
import {
  type MemberAccess,
  asGrantor,
  exceeds,
  loadGrants,
  loadMemberAccess,
  memberAccessOf,
  withTemporaryRoles,
} from "@/lib/escalation";
import { hasWord, nameOf, resource } from "@/lib/resources";
import { transferRooms } from "../rooms/succession";
import { beforeDeparture } from "./departure";
import { type COMPUTED, memberPolicy } from "./policy";
import { type MemberChanges, memberItem } from "./schema";
import { sourcesOf, teamRolesOf } from "./sources";

interface Computed extends Record<(typeof COMPUTED)[number], boolean> {
  readonly memberAccess: MemberAccess;
}

const NO_SOURCES = {
  superuser: false,
  byDirectory: false,
  assigned: [],
  mappings: [],
  temporary: [],
  teamIds: [],
  grants: [],
  denies: [],
  claims: [],
  categoryIds: [],
  accountIds: [],
};

async function compute(members: readonly { userId: string }[], caller: Caller): Promise<Computed[]> {
  const grantor = await asGrantor(caller);
  const userIds = members.map(({ userId }) => userId);
  const accessByMember = await loadMemberAccess(caller, userIds, grantor.structure);
  const hasAnOwner = [...accessByMember.values()].some(({ roles }) => roles.includes("owner"));
  const [owner, anotherOwner] = hasAnOwner ? await ownerIds(caller.orgId, grantor.structure.roles) : [];
  return members.map(({ userId }) => {
    // Someone who was removed a moment ago holds nothing.
    const memberAccess =
      accessByMember.get(userId) ?? memberAccessOf({ ...NO_SOURCES, userId, structure: grantor.structure });
    return {
      memberAccess,
      exceedsCallerNow: exceeds(memberAccess, { ...grantor, roles: caller.roles, permissions: caller.permissions }),
      exceedsCaller: exceeds(memberAccess, grantor),
      deniesExceedCaller: without(expand(memberAccess.denies), grantor.permissions).length > 0,
      superuser: memberAccess.superuser,
      theLastOwner: userId === owner && anotherOwner === undefined,
      fromTheDirectory: memberAccess.mapped.length > 0,
    };
  });
}

/** A member in the shape that a PATCH takes. */
export function settingsOf({
  memberAccess,
  active,
}: {
  memberAccess: MemberAccess;
  active: boolean;
}): Required<MemberChanges> {
  return {
    active,
    roles: memberAccess.assigned.map(({ key }) => key),
    grants: [...memberAccess.grants],
    denies: [...memberAccess.denies],
    claims: [...memberAccess.claims],
    categoryIds: [...memberAccess.categoryIds],
    accountIds: [...memberAccess.accountIds],
  };
}

export const member = resource(memberPolicy, {
  path: "members",
  section: true,
  item: memberItem,
  include: { user: { select: { name: true, email: true } } },
  compute,
  show: ({ user, memberAccess, active }) => ({
    name: nameOf(user),
    email: user?.email ?? null,
    ...settingsOf({ memberAccess, active }),
    mappedRoles: memberAccess.mapped.map(({ key }) => key),
    teamIds: [...memberAccess.teamIds],
    teamRoles: teamRolesOf(memberAccess),
    status: !active ? ("suspended" as const) : memberAccess.enabled ? ("active" as const) : ("inactive" as const),
    temporaryRoles: unique(memberAccess.temporary.map(({ key }) => key)),
    effectiveRoles: [...withTemporaryRoles(memberAccess).roles],
    permissions: [...withTemporaryRoles(memberAccess).permissions],
    sources: sourcesOf(memberAccess),
  }),
  label: ({ user }) => nameOf(user),
  searchIn: (word) => ({ user: { OR: [hasWord(word), { emailSearch: { contains: word } }] } }),
  related: loadGrants,
  decidesAccess: {
    // Removing someone lifts their denies, so that too may give access.
    actions: "gives",
    fields: ({ active, roleKeys, grants, denies, claims, categoryIds, accountIds }) => ({
      active,
      roles: roleKeys,
      grants: words(grants),
      denies: words(denies),
      claims: JSON.parse(claims) as Claim[],
      categoryIds,
      accountIds,
    }),
    label: ({ user }) => user.name,
    affects: ({ userId }) => ({ userId }),
  },
  beforeDelete: (caller, { userId, user }) => beforeDeparture(caller, userId, user.email),
  afterWrite: ({ caller, before, after }) => (before && !after ? transferRooms(caller, before.userId) : undefined),
});

export const memberRecords = member.records;
