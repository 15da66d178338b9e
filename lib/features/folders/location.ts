import type { Caller } from "@/lib/access";
import { folderLevelPolicy } from "@/lib/access/levels";
import type { Explanation } from "@/lib/authz";
import { upFrom } from "@/lib/base/lists";
import type { Folder } from "@/lib/db/prisma";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { folders } from ".";

export type Crumb = Pick<Folder, "id" | "name" | "locked">;

/** A folder and those above it, from the top down, as far up as the caller may view. The scoped client drops the rest. */
export async function breadcrumbsTo(caller: Caller, folderId: string | null): Promise<Crumb[]> {
  if (folderId === null || !mayUse(caller, folders.read)) return [];
  const paths = await dbFor(caller).folderPath.findMany({
    where: { descendantId: folderId },
    include: { ancestor: true },
  });
  const inView = new Map(paths.map(({ ancestorId, ancestor }) => [ancestorId, ancestor]));
  return upFrom(inView, folderId)
    .reverse()
    .map(({ id, name, locked }) => ({ id, name, locked }));
}

/** Whether the caller's level, and the locks, let them add to a folder that they can view. */
export async function explainAdding(caller: Caller, id: string): Promise<Explanation> {
  return (await dbFor(caller).$using(folderLevelPolicy).folder.explain({ id })).add;
}
