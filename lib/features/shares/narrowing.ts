import type { Subject } from "@/lib/access";
import type { Where } from "@/lib/authz";

/** What is directly in a folder. In a query, the top is written "null". */
export function inFolder(column: "parentId" | "folderId", folderId: string | undefined): Where {
  return folderId === undefined ? {} : { [column]: folderId === "null" ? null : folderId };
}

/** "Shared with me": what has a share of its own that is for the caller, unless it is theirs. */
export function sharedWith({ id, teamIds }: Subject): Where {
  const userId = id ?? "";
  const forMe = [{ userId }, { everyone: true }, { teamId: { in: teamIds } }];
  return { shares: { some: { OR: forMe } }, OR: [{ ownerId: null }, { ownerId: { not: userId } }] };
}
