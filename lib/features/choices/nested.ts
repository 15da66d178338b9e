import type { Caller } from "@/lib/access";
import { groupBy, unique } from "@/lib/base/lists";
import type { Folder, Team } from "@/lib/db/prisma";
import { dbFor } from "@/lib/writes/db";
import type { Choice } from "./schema";

type Owned = Folder & { readonly owner: { readonly name: string } | null };

/**
 * Labels each folder with its parent's name, if the caller may view the parent. Duplicate labels also get the owner's
 * name.
 */
export async function folderChoices(caller: Caller, folders: readonly Owned[]): Promise<Choice[]> {
  const parents = await dbFor(caller).folder.findMany({
    where: { id: { in: unique(folders.flatMap(({ parentId }) => parentId ?? [])) } },
    select: { id: true, name: true },
  });
  const labelOf = ({ name, parentId }: Folder): string => below(parents.find(({ id }) => id === parentId)?.name, name);
  const alike = groupBy(folders, labelOf);
  return folders.map((folder) => {
    const label = labelOf(folder);
    return {
      value: folder.id,
      label: alike.get(label)?.length === 1 ? label : `${label} (${folder.owner?.name ?? "no owner"})`,
    };
  });
}

/** Teams that share a name are labelled with their parent's name too. */
export async function teamChoices(
  caller: Caller,
  teams: readonly Pick<Team, "id" | "name" | "parentId">[],
): Promise<Choice[]> {
  const all = await dbFor(caller).team.findMany({ select: { id: true, name: true } });
  const alike = groupBy(all, ({ name }) => name);
  return teams.map(({ id, name, parentId }) => ({
    value: id,
    label: alike.get(name)?.length === 1 ? name : below(all.find((team) => team.id === parentId)?.name, name),
  }));
}

function below(parent: string | undefined, name: string): string {
  return parent === undefined ? name : `${parent} / ${name}`;
}
