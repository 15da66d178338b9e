import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import type { ScopedClient } from "@/lib/authz-prisma";
import { unique, without } from "@/lib/base/lists";
import { containsEachWord } from "@/lib/base/search";
import type { Prisma } from "@/lib/db";
import { ownerIds } from "@/lib/features/delegation/owners";
import { asGiver, exceeds } from "../delegation/giver";
import { type Standing, loadStandings, standingOf, withTemporaryRoles } from "../delegation/holdings";
import { records } from "../records";
import { scoped } from "../scoped";
import { nameOf } from "../users/name";
import { type COMPUTED, memberPolicy } from "./policy";
import type { MemberChanges } from "./schema";
import { sourcesOf } from "./sources";

interface Computed extends Record<(typeof COMPUTED)[number], boolean> {
  readonly standing: Standing;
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
  const giver = await asGiver(caller);
  const userIds = members.map(({ userId }) => userId);
  const standings = await loadStandings(caller, userIds, giver.structure);
  const [owner, anotherOwner] = await ownerIds(caller.orgId);
  return members.map(({ userId }) => {
    // Someone who was removed a moment ago holds nothing.
    const standing = standings.get(userId) ?? standingOf({ ...NO_SOURCES, userId, structure: giver.structure });
    return {
      standing,
      beyondYouNow: exceeds(standing, { ...giver, roles: caller.roles, permissions: caller.permissions }),
      beyondYou: exceeds(standing, giver),
      deniedBeyondYou: without(expand(standing.denies), giver.permissions).length > 0,
      superuser: standing.superuser,
      theLastOwner: userId === owner && anotherOwner === undefined,
      fromTheDirectory: standing.mapped.length > 0,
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
  show: ({ user, standing, active, version }) => ({
    name: nameOf(user),
    email: user?.email ?? null,
    ...settingsOf({ standing, active }),
    mappedRoles: standing.mapped.map(({ key }) => key),
    teamIds: [...standing.teamIds],
    temporaryRoles: unique(standing.temporary.map(({ key }) => key)),
    effectiveRoles: [...withTemporaryRoles(standing).roles],
    permissions: [...withTemporaryRoles(standing).permissions],
    sources: sourcesOf(standing),
    version,
  }),
});

/** A member in the shape that a PATCH takes. */
export function settingsOf({ standing, active }: { standing: Standing; active: boolean }): Required<MemberChanges> {
  return {
    active,
    roles: standing.assigned.map(({ key }) => key),
    grants: [...standing.grants],
    denies: [...standing.denies],
    claims: [...standing.claims],
    categoryIds: [...standing.categoryIds],
    accountIds: [...standing.accountIds],
  };
}
