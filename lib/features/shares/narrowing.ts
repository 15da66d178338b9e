import type { Subject } from "@/lib/access";
import type { Where } from "@/lib/authz";
import type { Prisma } from "@/lib/db";

/** What is directly in a folder. In a query, the top is written "null". */
export function inFolder(column: "parentId" | "folderId", folderId: string | undefined): Where {
  return folderId === undefined ? {} : { [column]: folderId === "null" ? null : folderId };
}

/** The shares that still give access. */
export function unexpired(now: Date): Prisma.ShareWhereInput {
  return { AND: { OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] } };
}

/** "Shared with me": what has a share of its own that is for the caller, unless it is theirs. */
export function sharedWith({ id, teamIds, now }: Subject): Where {
  const userId = id ?? "";
  const forMe = [{ userId }, { everyone: true }, { teamId: { in: teamIds } }];
  return { shares: { some: { ...unexpired(now), OR: forMe } }, OR: [{ ownerId: null }, { ownerId: { not: userId } }] };
}
