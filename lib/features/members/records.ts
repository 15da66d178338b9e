import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import type { ScopedClient } from "@/lib/authz-prisma";
import { unique, without } from "@/lib/base/lists";
import { containsEachWord } from "@/lib/base/search";
import type { Prisma } from "@/lib/db";
import { ownerIds } from "@/lib/features/delegation/owners";
import { asGrantor, exceeds } from "../delegation/grantor";
import { type MemberAccess, loadMemberAccess, memberAccessOf, withTemporaryRoles } from "../delegation/member-access";
import { records } from "../records";
import { scoped } from "../scoped";
import { nameOf } from "../users/name";
import { type COMPUTED, memberPolicy } from "./policy";
import type { MemberChanges } from "./schema";
import { sourcesOf } from "./sources";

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

async function compute(members: readonly { userId: string }[], caller: Subject): Promise<Computed[]> {
  const grantor = await asGrantor(caller);
  const userIds = members.map(({ userId }) => userId);
  const accessByMember = await loadMemberAccess(caller, userIds, grantor.structure);
  const [owner, anotherOwner] = await ownerIds(caller.orgId);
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

type MemberTable = Pick<
  ScopedClient<Prisma.TransactionClient, [typeof memberPolicy]>["membership"],
  "authorize" | "update" | "delete"
>;

/** Memberships through the scoped client, as their administrators see them. */
export function memberTable(caller: Subject): MemberTable {
  return scoped(caller).$using(memberPolicy, compute).membership;
}

export const memberRecords = records(memberPolicy, {
  key: "userId",
  include: { user: { select: { name: true, email: true } } },
  compute,
  search: (text) => ({ user: { OR: [containsEachWord(text), { emailSearch: { contains: text } }] } }),
  label: ({ user }) => nameOf(user),
  show: ({ user, memberAccess, active, version }) => ({
    name: nameOf(user),
    email: user?.email ?? null,
    ...settingsOf({ memberAccess, active }),
    mappedRoles: memberAccess.mapped.map(({ key }) => key),
    teamIds: [...memberAccess.teamIds],
    temporaryRoles: unique(memberAccess.temporary.map(({ key }) => key)),
    effectiveRoles: [...withTemporaryRoles(memberAccess).roles],
    permissions: [...withTemporaryRoles(memberAccess).permissions],
    sources: sourcesOf(memberAccess),
    version,
  }),
});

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
