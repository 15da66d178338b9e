import type { Subject } from "@/lib/access";
import { unique } from "@/lib/base/lists";
import type { Folder } from "@/lib/db";
import { scoped } from "../scoped";
import type { Choice } from "./schema";

/** Folders often share a name, so each has its parent's before it, if the caller may view that. */
export async function folderChoices(caller: Subject, folders: readonly Folder[]): Promise<Choice[]> {
  const parents = await scoped(caller).folder.findMany({
    where: { id: { in: unique(folders.flatMap(({ parentId }) => parentId ?? [])) } },
    select: { id: true, name: true },
  });
  return folders.map(({ id, name, parentId }) => {
    const parent = parents.find((one) => one.id === parentId);
    return { value: id, label: parent ? `${parent.name} / ${name}` : name };
  });
}
