import { ALL_PERMISSIONS, expand } from "@/lib/access/permissions";
import { without, words } from "@/lib/base/lists";
import { containsEachWord } from "@/lib/base/search";
import { db } from "@/lib/db";
import { records } from "@/lib/service/records";
import { someOwners } from "@/lib/features/delegation/owners";
import { asGiver, exceeds } from "../delegation/giver";
import { type Standing, loadStandings } from "../delegation/holdings";
import { memberPolicy } from "./policy";
import type { MemberChanges, MemberItem } from "./schema";

export const memberRecords = records({
  policy: memberPolicy,
  key: "userId",
  load: async (query, caller) => {
    const rows = await db().membership.findMany({
      ...query,
      include: { user: { select: { name: true, email: true } } },
    });
    const standings = await loadStandings(
      caller.orgId,
      rows.map(({ userId }) => userId),
    );
    const giver = await asGiver(caller);
    const [owner, anotherOwner] = await someOwners(caller.orgId);
    return rows.flatMap((row) => {
      const standing = standings.get(row.userId);
      if (standing === undefined) return [];
      return {
        ...row,
        standing,
        beyondYou: exceeds(standing, giver),
        deniedBeyondYou: without(expand(standing.denies), giver.permissions).length > 0,
        superuser: standing.superuser,
        theLastOwner: row.userId === owner && anotherOwner === undefined,
        fromTheDirectory: standing.mapped.length > 0,
      };
    });
  },
  count: (query) => db().membership.count(query),
  search: (text) => ({ user: { OR: [containsEachWord(text), { emailSearch: { contains: text } }] } }),
  label: ({ user }) => user.name,
  show: ({ user, standing, active, version }) => ({
    ...user,
    ...settingsOf({ standing, active }),
    mappedRoles: standing.mapped.map(({ key }) => key),
    permissions: [...standing.permissions],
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

function sourcesOf({ assigned, mapped, grants, denies }: Standing): MemberItem["sources"] {
  const sources = [
    ...assigned
      .filter((role) => role.active)
      .map((role) => ({ name: `role ${role.key}`, gives: expand(words(role.permissions)) })),
    ...mapped
      .filter((role) => role.active)
      .map((role) => ({ name: `directory role ${role.key}`, gives: expand(words(role.permissions)) })),
    { name: "personal grant", gives: expand(grants) },
  ];
  return ALL_PERMISSIONS.map((permission) => ({
    permission,
    from: sources.filter(({ gives }) => gives.has(permission)).map(({ name }) => name),
    deniedBy: denies.filter((pattern) => expand([pattern]).has(permission)),
  })).filter(({ from, deniedBy }) => from.length + deniedBy.length > 0);
}
