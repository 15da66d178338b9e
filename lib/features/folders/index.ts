import { type Feature, NAME, byLabel, hasWord, pagesOf, resource } from "@/lib/resources";
import { recordLostShares } from "@/lib/writes/cascades";
import { noteMovedFolder } from "../documents/newest";
import { changeItem } from "../shares/change-item";
import { linksWithin, pathHasWord } from "../shares/item";
import { inFolder, sharedWith } from "../shares/narrowing";
import { pathsTo } from "../shares/paths";
import { folderPolicy } from "./policy";
import { folderChanges, folderItem, foldersQuery, newFolder } from "./schema";

const folder = resource(folderPolicy, {
  path: "folders",
  item: folderItem,
  include: { owner: NAME },
  show: ({ owner }) => ({ ownerName: owner?.name ?? null }),
  label: ({ name }) => name,
  draft: (caller) => ({ ownerId: caller.id }),
  defaults: { parentId: null },
  paths: (reader, person, id) => pathsTo(reader, person, { kind: "folder", id }),
  search: ["name"],
  decidesAccess: {
    actions: { move: "gives", lock: ({ after }) => (after?.locked ? "takes" : "gives") },
    fields: ({ parentId, locked }, action) => (action === "lock" ? { locked } : { parentId }),
    label: (_folder, action) => (action === "lock" ? "Whether a folder is locked" : "Where a folder is"),
    affects: ({ id }) => linksWithin({ kind: "folder", id }),
  },
  beforeDelete: (caller, { id }) => recordLostShares(caller, { folderId: id }),
  afterWrite: ({ action, after }) => (action === "move" && after ? noteMovedFolder(after.orgId, after.id) : undefined),
});

export const folderRecords = folder.records;

export const folders = {
  list: folder.list({
    input: foldersQuery,
    where: ({ caller, input }) => ({
      ...inFolder("parentId", input.parentId),
      ...(input.shared && sharedWith(caller)),
      // To the scoped client, a hidden parent is no parent.
      ...(input.top && { parent: null }),
      ...(input.within && { id: { not: input.within }, ancestors: { some: { ancestorId: input.within } } }),
    }),
    searchAlso: (word) => [{ owner: hasWord(word) }, pathHasWord(word), ...byLabel(word, { locked: { locked: true } })],
  }),
  read: folder.read(),
  create: folder.create(newFolder, async ({ db, caller, input: { locked, ...fields } }) => {
    const created = await db.folder.create({ data: { ...fields, orgId: caller.orgId, ownerId: caller.id } });
    return locked ? db.folder.update({ action: "lock", where: { id: created.id }, data: { locked } }) : created;
  }),
  update: folder.update(
    folderChanges,
    (context) =>
      changeItem(context, "folder", folderRecords, (action, data) =>
        context.db.folder.update({ action, where: { id: context.id }, data }),
      ),
    { checksItself: true },
  ),
  delete: folder.delete(({ db, id }) => db.folder.delete({ where: { id } })),
};

export const foldersFeature: Feature = {
  api: Object.values(folders),
  pages: pagesOf("folders", folders),
  records: [folderRecords],
};
