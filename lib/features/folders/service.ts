import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Page } from "@/lib/endpoints/paging";
import { checkVersion } from "@/lib/endpoints/version";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { noteMovedFolder } from "../documents/newest";
import { endLapsedLinks, linksWithin } from "../links/cleanup";
import { type RowOf, records } from "../records";
import { scoped } from "../scoped";
import { actionsIn, newOwnerIn } from "../shares/changes";
import { inFolder, sharedWith } from "../shares/narrowing";
import { transfer } from "../shares/ownership";
import { pathsTo } from "../shares/paths";
import { recordSharesEnding } from "../shares/service";
import { NAME } from "../users/name";
import { folderPolicy } from "./policy";
import type { FolderChanges, FolderItem, FoldersQuery, NewFolder } from "./schema";

const include = { owner: NAME };

type Folder = RowOf<typeof folderPolicy, typeof include>;

export const folderRecords = records(folderPolicy, {
  include,
  draft: (caller) => ({ ownerId: caller.id }),
  defaults: { parentId: null },
  label: (folder) => folder.name,
  paths: (reader, person, id) => pathsTo(reader, person, { kind: "folder", id }),
  show: ({ name, parentId, locked, ownerId, owner, version }) => ({
    name,
    parentId,
    locked,
    ownerId,
    ownerName: owner?.name ?? null,
    version,
  }),
});

export function listFolders(caller: Caller, { input }: Call<FoldersQuery>): Promise<Page<FolderItem>> {
  const scope = { ...inFolder("parentId", input.parentId), ...(input.shared && sharedWith(caller)) };
  return folderRecords.list(caller, input, scope);
}

export function createFolder(caller: Caller, { input }: Call<NewFolder>): Promise<FolderItem> {
  return write(caller, async (caller) => {
    const { name, parentId, locked } = input;
    const data = { name, parentId, orgId: caller.orgId, ownerId: idOf(caller), search: searchText(name) };
    const folder = await scoped(caller).folder.create({ data, include });
    return folderRecords.written(caller, locked ? await setLock(caller, folder, true) : folder);
  });
}

const ACTIONS = { name: "update", parentId: "move", locked: "lock" } as const;

/** One PATCH may rename, move, lock and transfer. Each is a separate action, and if one is refused none happens. */
export function updateFolder(caller: Caller, { id, version, input }: Call<FolderChanges>): Promise<FolderItem> {
  return write(caller, async (caller) => {
    let folder: Folder = await folderRecords.require(caller, "view", { id });
    const { name = folder.name, parentId = folder.parentId, locked = folder.locked } = input;
    const { actions, fallback } = actionsIn(ACTIONS, folder, input);
    const ownerId = newOwnerIn(folder, input);
    if (actions.size === 0 && !ownerId) await folderRecords.require(caller, fallback, { id });
    const stored = folder.version;

    // Unlock first and lock last, so that the lock doesn't block the other changes.
    if (actions.has("lock") && !locked) folder = await setLock(caller, folder, false);
    if (actions.has("update")) {
      const data = { name, search: searchText(name), ...NEXT_VERSION };
      folder = await scoped(caller).folder.update({ where: { id }, data, include });
    }
    if (actions.has("move")) folder = await move(caller, folder, parentId);
    if (actions.has("lock") && locked) folder = await setLock(caller, folder, true);
    if (ownerId) folder = { ...folder, ...(await transfer(caller, { kind: "folder", id }, ownerId)) };
    // Checked last, because a refusal is more useful than a stale-version error. This rolls everything back too.
    checkVersion(stored, version);
    return folderRecords.written(caller, folder);
  });
}

/** The scoped client checks both ends of the move, refuses a cycle or a 65th level, and updates the paths. */
async function move(caller: Caller, { id, parentId: from }: Folder, parentId: string | null): Promise<Folder> {
  await folderRecords.require(caller, "move", { id });
  const data = { parentId, ...NEXT_VERSION };
  const moved = await scoped(caller).folder.update({ where: { id }, data, action: "move", include });
  await noteMovedFolder(caller.orgId, id);
  await recordAccessChange(caller, {
    action: "folder.move",
    target: id,
    label: "Where a folder is",
    before: { parentId: from },
    after: { parentId },
  });
  await endLapsedLinks(caller, linksWithin({ kind: "folder", id }));
  return moved;
}

async function setLock(caller: Caller, { id, locked: was }: Folder, locked: boolean): Promise<Folder> {
  await folderRecords.require(caller, "lock", { id });
  const data = { locked, ...NEXT_VERSION };
  const saved = await scoped(caller).folder.update({ where: { id }, data, action: "lock", include });
  await recordAccessChange(caller, {
    action: "folder.lock",
    target: id,
    label: "Whether a folder is locked",
    before: { locked: was },
    after: { locked },
  });
  return saved;
}

export function deleteFolder(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await folderRecords.require(caller, "delete", { id, version });
    await recordSharesEnding(caller, { kind: "folder", id });
    await scoped(caller).folder.delete({ where: { id } });
  });
}
