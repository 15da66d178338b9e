import type { Caller } from "@/lib/access";
import { unexpired } from "@/lib/access/levels";
import type { Where } from "@/lib/authz";

/** A filter for what is directly in a folder. In a query string, "null" means the top level. */
export function inFolder(column: "parentId" | "folderId", folderId: string | undefined): Where {
  return folderId === undefined ? {} : { [column]: folderId === "null" ? null : folderId };
}

/** The "Shared with me" filter: items that are directly shared with the caller, and that they don't own. */
export function sharedWith({ id, teamIds, now }: Caller): Where {
  const userId = id ?? "";
  const forMe = [{ userId }, { everyone: true }, { teamId: { in: teamIds } }];
  return { shares: { some: { ...unexpired(now), OR: forMe } }, OR: [{ ownerId: null }, { ownerId: { not: userId } }] };
}
