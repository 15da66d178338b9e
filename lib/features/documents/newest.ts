import { type Sql, empty, join, raw, sqltag as sql } from "@prisma/client/runtime/client";
import type { Caller } from "@/lib/access";
import { unexpired } from "@/lib/access/levels";
import { LIMITS } from "@/lib/base/limits";
import { batches, unique } from "@/lib/base/lists";
import { type Prisma, prisma } from "@/lib/db/prisma";
import type { PageRange } from "@/lib/resources/newest-rows";
import { documentPolicy } from "./policy";

// To find the newest documents that pass the policy's filter, a database tests each document in turn, which is slow for
// someone who sees few. These functions start from the caller's own shares and folders instead. They only suggest ids.
// The policy still decides every row.

/** The newest documents that the caller owns, that are shared with them, or that lie below such a folder. */
export async function newestVisible(caller: Caller, pageRange: PageRange): Promise<string[] | null> {
  // In view-as, the member being viewed may see everything while the viewer doesn't. Their shares are then no guide.
  if (documentPolicy.for({ ...caller, viewer: null }).canEvery("view")) return null;
  const { orgId } = caller;
  const ownerId = caller.id ?? "";
  const audiences = audiencesOf(caller);
  const own = await prisma().document.findMany({
    where: { orgId, ownerId, ...(pageRange.cursor && { id: { lt: pageRange.cursor } }) },
    orderBy: { id: "desc" },
    take: pageRange.take,
    select: { id: true },
  });
  const shared = await sharedDirectly(audiences, pageRange);
  const inherited = await newestBelow(orgId, await rootsOf(orgId, ownerId, audiences), pageRange);
  return newest([...own.map(({ id }) => id), ...shared, ...inherited], pageRange);
}

export async function newestShared(caller: Caller, pageRange: PageRange): Promise<string[]> {
  return newest(await sharedDirectly(audiencesOf(caller), pageRange), pageRange);
}

/** Each audience has its own index, so they are queried one at a time. */
function audiencesOf({ orgId, id, teamIds, now }: Caller): Prisma.ShareWhereInput[] {
  const teams = teamIds.length > 0 ? [{ teamId: { in: [...teamIds] } }] : [];
  const audiences = [{ orgId, userId: id ?? "" }, { orgId, everyone: true }, ...teams];
  return audiences.map((audience) => ({ ...audience, ...unexpired(now) }));
}

async function sharedDirectly(
  audiences: readonly Prisma.ShareWhereInput[],
  { cursor, take }: PageRange,
): Promise<string[]> {
  const ids: string[] = [];
  for (const audience of audiences) {
    const shares = await prisma().share.groupBy({
      by: ["documentId"],
      where: { ...audience, documentId: cursor ? { lt: cursor } : { not: null } },
      orderBy: { documentId: "desc" },
      take,
    });
    ids.push(...shares.flatMap(({ documentId }) => documentId ?? []));
  }
  return ids;
}

/** The folders from which the caller inherits access. An owned folder inside another owned folder adds nothing. */
async function rootsOf(
  orgId: string,
  ownerId: string,
  audiences: readonly Prisma.ShareWhereInput[],
): Promise<string[]> {
  const owned = await prisma().folder.findMany({ where: { orgId, ownerId }, select: { id: true, parentId: true } });
  const ownedIds = new Set(owned.map(({ id }) => id));
  const ids = owned.filter(({ parentId }) => !ownedIds.has(parentId ?? "")).map(({ id }) => id);
  for (const audience of audiences) {
    const shares = await prisma().share.findMany({
      where: { ...audience, documentId: null },
      select: { folderId: true },
    });
    ids.push(...shares.flatMap(({ folderId }) => folderId ?? []));
  }
  return unique(ids);
}

/**
 * Each path stores its folder's newest document. The newest 25 documents below a folder must be in the 25 folders whose
 * newest documents are the most recent. So a first page reads 25 paths and 25 folders, however large the tree is.
 */
async function newestBelow(orgId: string, roots: readonly string[], pageRange: PageRange): Promise<string[]> {
  const { cursor, take } = pageRange;
  const before = (column: string): Sql => (cursor ? sql`AND ${raw(column)} < ${cursor}` : empty);
  const documentsIn = (limit: number): Sql => sql`
    SELECT d.id || ' ' || d."folderId" AS found FROM "Document" d
    WHERE d."folderId" = given.id AND d."orgId" = ${orgId} ${before("d.id")} ORDER BY d.id DESC LIMIT ${limit}`;

  const untouched = await forEach(
    roots,
    sql`
    SELECT p."newestDocumentId" || ' ' || p."descendantId" AS found FROM "FolderPath" p
    WHERE p."ancestorId" = given.id AND p."newestDocumentId" IS NOT NULL ${before('p."newestDocumentId"')}
    ORDER BY p."newestDocumentId" DESC LIMIT ${take}`,
  );
  // If an earlier page took documents from a folder, its stored newest document is used up. Query for the next one.
  const begun = cursor ? await forEach(await foldersBegun(roots, cursor), documentsIn(1)) : [];

  const folderIds = newest([...untouched, ...begun], pageRange).map((found) => found.slice(found.indexOf(" ") + 1));
  return (await forEach(folderIds, documentsIn(take))).map((found) => found.slice(0, found.indexOf(" ")));
}

async function foldersBegun(roots: readonly string[], cursor: string): Promise<string[]> {
  const begun = sql`
    SELECT p."descendantId" AS found FROM "FolderPath" p
    WHERE p."ancestorId" = given.id AND p."newestDocumentId" >= ${cursor}`;
  return unique(await forEach(roots, begun));
}

/**
 * Runs a query for each id, available to it as `given.id`, and collects its `found` column. One statement covers many
 * ids.
 */
async function forEach(ids: readonly string[], query: Sql): Promise<string[]> {
  const found: string[][] = [];
  for (const some of batches(ids, LIMITS.idsPerQuery)) {
    const rows = await prisma().$queryRaw<{ found: string | null }[]>(sql`
      WITH given (id) AS (VALUES ${join(some.map((id) => sql`(${id})`))})
      SELECT (SELECT string_agg(found, ',') FROM (${query}) AS one) AS found FROM given`);
    for (const row of rows) found.push(row.found?.split(",") ?? []);
  }
  return found.flat();
}

function newest(ids: readonly string[], { take }: PageRange): string[] {
  return unique(ids).sort().reverse().slice(0, take);
}

/** Call after documents were put into these folders or taken out of them. */
export async function noteContents(orgId: string, folderIds: readonly (string | null)[]): Promise<void> {
  for (const id of unique(folderIds)) if (id !== null) await noteNewest(orgId, sql`"descendantId" = ${id}`);
}

/** Call this after a folder has moved, because its new paths don't have a newest document yet. */
export function noteMovedFolder(orgId: string, id: string): Promise<void> {
  const below = sql`SELECT p."descendantId" FROM "FolderPath" p WHERE p."ancestorId" = ${id}`;
  return noteNewest(orgId, sql`"newestDocumentId" IS NULL AND "descendantId" IN (${below})`);
}

async function noteNewest(orgId: string, paths: Sql): Promise<void> {
  await prisma().$executeRaw(sql`
    UPDATE "FolderPath" SET "newestDocumentId" = (
      SELECT d.id FROM "Document" d WHERE d."folderId" = "FolderPath"."descendantId" AND d."orgId" = ${orgId}
      ORDER BY d.id DESC LIMIT 1
    ) WHERE ${paths}`);
}
