import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { settings } from "@/lib/base/settings";
import { type GroupMapping, type Role, prisma } from "@/lib/db/prisma";

export type Mapping = GroupMapping & { role: Role };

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
    const found = await prisma().groupMapping.findMany({
      where: { group: { in: some }, ...(orgId !== undefined && { orgId }) },
      include: { role: true, org: { select: { slug: true } } },
    });
    mappings.push(...found.filter(({ org }) => usesDirectory(org.slug)));
  }
  return mappings;
}
