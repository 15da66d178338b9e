import { type Feature, NAME, hasWord, pagesOf, resource } from "@/lib/resources";
import { recordLostShares } from "@/lib/writes/cascades";
import { changeItem } from "../shares/change-item";
import { linksWithin, pathHasWord } from "../shares/item";
import { inFolder, sharedWith } from "../shares/narrowing";
import { pathsTo } from "../shares/paths";
import { newestShared, newestVisible, noteContents } from "./newest";
import { documentPolicy } from "./policy";
import { documentChanges, documentItem, documentsQuery, newDocument } from "./schema";

const document = resource(documentPolicy, {
  path: "documents",
  item: documentItem,
  include: { owner: NAME },
  show: ({ owner }) => ({ ownerName: owner?.name ?? null }),
  label: ({ title }) => title,
  draft: (caller) => ({ ownerId: caller.id }),
  defaults: { folderId: null },
  paths: (reader, person, id) => pathsTo(reader, person, { kind: "document", id }),
  suggest: newestVisible,
  search: ["title", "body"],
  decidesAccess: {
    actions: { move: "gives" },
    fields: ["folderId"],
    label: "Where a document is",
    affects: ({ id }) => linksWithin({ kind: "document", id }),
  },
  beforeDelete: (caller, { id }) => recordLostShares(caller, { documentId: id }),
  afterWrite: async ({ caller, before, after }) => {
    if (before?.folderId !== after?.folderId)
      await noteContents(caller.orgId, [before?.folderId ?? null, after?.folderId ?? null]);
  },
});

export const documentRecords = document.records;

export const documents = {
  list: document.list({
    input: documentsQuery,
    where: ({ caller, input }) => ({
      ...inFolder("folderId", input.folderId),
      ...(input.shared && sharedWith(caller)),
      ...(input.within && { folder: { ancestors: { some: { ancestorId: input.within } } } }),
    }),
    searchAlso: (word) => [{ owner: hasWord(word) }, { folder: pathHasWord(word) }],
    suggest: ({ input }) => input.shared && newestShared,
  }),
  read: document.read(),
  create: document.create(newDocument, ({ db, caller, input }) =>
    db.document.create({ data: { body: "", ...input, orgId: caller.orgId, ownerId: caller.id } }),
  ),
  update: document.update(
    documentChanges,
    (context) =>
      changeItem(context, "document", documentRecords, (action, data) =>
        context.db.document.update({ action: action as "update" | "move", where: { id: context.id }, data }),
      ),
    { checksItself: true },
  ),
  delete: document.delete(({ db, id }) => db.document.delete({ where: { id } })),
};

export const documentsFeature: Feature = {
  api: Object.values(documents),
  pages: pagesOf("documents", documents),
  records: [documentRecords],
};
