import { unique } from "@/lib/base/lists";
import { spellingsOf } from "@/lib/base/oidc-settings";
import { settings } from "@/lib/base/settings";
import { usesDirectory } from "@/lib/callers/groups";
import { type GroupMapping, prisma } from "@/lib/db/prisma";

/** The members who were in a group when they last signed in. */
export async function membersIn(orgId: string, slug: string, group: string): Promise<string[]> {
  const { oidc } = settings();
  if (oidc === undefined || !usesDirectory(slug)) return [];
  const identities = await prisma().identity.findMany({
    where: { issuer: { in: spellingsOf(oidc.issuer) }, user: { memberships: { some: { orgId } } } },
  });
  const inGroup = identities.filter(({ groups }) => (JSON.parse(groups) as string[]).includes(group));
  return unique(inGroup.map(({ userId }) => userId));
}

export async function giveMappedRole(
  { id: mappingId, orgId }: GroupMapping,
  userIds: readonly string[],
): Promise<void> {
  await prisma().mappedRole.createMany({ data: userIds.map((userId) => ({ orgId, userId, mappingId })) });
}
