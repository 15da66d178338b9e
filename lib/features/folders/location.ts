import type { Caller } from "@/lib/access";
import { folderLevelPolicy } from "@/lib/access/levels";
import type { Explanation } from "@/lib/authz";
import { inBatches, upFrom } from "@/lib/base/lists";
import type { Folder } from "@/lib/db/prisma";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { folders } from ".";

export type Crumb = Pick<Folder, "id" | "name" | "locked">;

/** For each of these folders: it and those above it, from the top down, as far up as the caller may view. */
async function loadCrumbs(caller: Caller, ids: readonly (string | null)[]): Promise<(id: string | null) => Crumb[]> {
  const select = { id: true, name: true, locked: true, parentId: true } as const;
  const wanted = mayUse(caller, folders.read) ? ids.filter((id) => id !== null) : [];
  // The scoped client drops the folders that are hidden.
  const paths = await inBatches(wanted, (some) =>
    dbFor(caller).folderPath.findMany({ where: { descendantId: { in: some } }, include: { ancestor: { select } } }),
  );
  const inView = new Map(paths.map(({ ancestorId, ancestor }) => [ancestorId, ancestor]));
  return (folderId) =>
    upFrom(inView, folderId)
      .reverse()
      .map(({ id, name, locked }) => ({ id, name, locked }));
}

export async function breadcrumbsTo(caller: Caller, folderId: string | null): Promise<Crumb[]> {
  return (await loadCrumbs(caller, [folderId]))(folderId);
}

/** The same as text, such as "2026 / Q1 / Invoices". It is empty for the top level, and for a hidden folder. */
export async function loadFolderPaths(
  caller: Caller,
  ids: readonly (string | null)[],
): Promise<(id: string | null) => string> {
  const crumbsTo = await loadCrumbs(caller, ids);
  return (id) =>
    crumbsTo(id)
      .map(({ name }) => name)
      .join(" / ");
}

/** Whether the caller's level, and the locks, let them add to a folder that they can view. */
export async function explainAdding(caller: Caller, id: string): Promise<Explanation> {
  return (await dbFor(caller).$using(folderLevelPolicy).folder.explain({ id })).add;
}
