import type { Subject } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { upFrom } from "@/lib/base/lists";
import type { Folder } from "@/lib/db";
import { passesGate } from "@/lib/endpoints/gate";
import { scoped } from "../scoped";
import { folderLevelPolicy } from "../shares/policy";
import { folders } from ".";

export type Crumb = Pick<Folder, "id" | "name" | "locked">;

/** A folder and those above it, from the top down, as far up as the caller may view. The scoped client drops the rest. */
export async function breadcrumbsTo(caller: Subject, folderId: string | null): Promise<Crumb[]> {
  if (folderId === null || !passesGate(caller, folders.read)) return [];
  const paths = await scoped(caller).folderPath.findMany({
    where: { descendantId: folderId },
    include: { ancestor: true },
  });
  const inView = new Map(paths.map(({ ancestorId, ancestor }) => [ancestorId, ancestor]));
  return upFrom(inView, folderId)
    .reverse()
    .map(({ id, name, locked }) => ({ id, name, locked }));
}

/** Whether the caller's level, and the locks, let them add to a folder that they can view. */
export async function explainAdding(caller: Subject, id: string): Promise<Explanation> {
  return (await scoped(caller).$using(folderLevelPolicy).folder.explain({ id })).add;
}
