import type { Caller } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { prisma } from "@/lib/db/prisma";
import { type Grant, grantsOf } from "./grants";

// Whoever owns something below a folder, or has a share of it, keeps that when their share of the folder is revoked.

const MAX_GRANTS_LISTED = 100;

/**
 * The ownerships and shares below a folder, apart from those of people who own it or a folder above it. `isPartial` says
 * that there may be more. Like `grantsOn`, this uses the unscoped client.
 */
export async function grantsBelow(
  { orgId, now }: Caller,
  id: string,
  ownersAbove: readonly string[],
): Promise<{ grants: Grant[]; isPartial: boolean }> {
  const paths = await prisma().folderPath.findMany({
    where: { ancestorId: id },
    select: { descendantId: true },
    take: LIMITS.idsPerQuery,
  });
  const within = paths.map(({ descendantId }) => descendantId);
  const inForce = { OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] };
  const query = {
    where: { orgId, OR: [{ ownerId: { notIn: [...ownersAbove], not: null } }, { shares: { some: inForce } }] },
    select: { id: true, ownerId: true, shares: { where: inForce, orderBy: { id: "asc" as const } } },
    take: MAX_GRANTS_LISTED + 1,
  };
  const folders = await prisma().folder.findMany({
    ...query,
    where: { ...query.where, id: { in: within, not: id } },
    select: { ...query.select, name: true },
  });
  const documents = await prisma().document.findMany({
    ...query,
    where: { ...query.where, folderId: { in: within } },
    select: { ...query.select, title: true },
  });

  const items = [
    ...folders.map((folder) => ({ ...folder, kind: "folder" as const })),
    ...documents.map((document) => ({ ...document, kind: "document" as const, name: document.title })),
  ];
  const grants = items
    .flatMap((item) => grantsOf({ ...item, locked: false }, now))
    .filter(({ userId }) => userId === null || !ownersAbove.includes(userId));
  const isPartial = paths.length === LIMITS.idsPerQuery || Math.max(items.length, grants.length) > MAX_GRANTS_LISTED;
  return { grants: grants.slice(0, MAX_GRANTS_LISTED), isPartial };
}
