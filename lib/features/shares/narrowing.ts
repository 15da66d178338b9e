import type { Subject } from "@/lib/access";
import type { Where } from "@/lib/authz";
import type { Prisma } from "@/lib/db";

/** A filter for what is directly in a folder. In a query string, "null" means the top level. */
export function inFolder(column: "parentId" | "folderId", folderId: string | undefined): Where {
  return folderId === undefined ? {} : { [column]: folderId === "null" ? null : folderId };
}

/** The shares that still give access. */
export function unexpired(now: Date): Prisma.ShareWhereInput {
  return { AND: { OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] } };
}

/** The "Shared with me" filter: items that are directly shared with the caller, and that they don't own. */
export function sharedWith({ id, teamIds, now }: Subject): Where {
  const userId = id ?? "";
  const forMe = [{ userId }, { everyone: true }, { teamId: { in: teamIds } }];
  return { shares: { some: { ...unexpired(now), OR: forMe } }, OR: [{ ownerId: null }, { ownerId: { not: userId } }] };
}
