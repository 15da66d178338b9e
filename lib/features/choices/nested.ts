import type { Caller } from "@/lib/access";
import { groupBy, upFrom } from "@/lib/base/lists";
import type { Folder, Team } from "@/lib/db/prisma";
import { dbFor } from "@/lib/writes/db";
import { loadFolderPaths } from "../folders/location";
import type { Choice } from "./schema";

type Owned = Folder & { readonly owner: { readonly name: string } | null };

/** Labels each folder with its path, as far up as the caller may view. Duplicate labels also get the owner's name. */
export async function folderChoices(caller: Caller, folders: readonly Owned[]): Promise<Choice[]> {
  const pathOf = await loadFolderPaths(
    caller,
    folders.map(({ id }) => id),
  );
  const labelOf = ({ id, name }: Folder): string => pathOf(id) || name;
  const alike = groupBy(folders, labelOf);
  return folders.map((folder) => {
    const label = labelOf(folder);
    return {
      value: folder.id,
      label: alike.get(label)?.length === 1 ? label : `${label} (${folder.owner?.name ?? "no owner"})`,
    };
  });
}

/** Teams that share a name are labelled with their whole path. */
export async function teamChoices(
  caller: Caller,
  teams: readonly Pick<Team, "id" | "name" | "parentId">[],
): Promise<Choice[]> {
  const all = await dbFor(caller).team.findMany({ select: { id: true, name: true, parentId: true } });
  const byId = new Map(all.map((team) => [team.id, team]));
  const alike = groupBy(all, ({ name }) => name);
  return teams.map(({ id, name }) => ({
    value: id,
    label:
      alike.get(name)?.length === 1
        ? name
        : upFrom(byId, id)
            .reverse()
            .map((team) => team.name)
            .join(" / "),
  }));
}
