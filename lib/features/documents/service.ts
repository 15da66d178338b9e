import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Page } from "@/lib/endpoints/paging";
import { checkVersion } from "@/lib/endpoints/version";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { endLapsedLinks } from "../links/cleanup";
import { type RowOf, records } from "../records";
import { scoped } from "../scoped";
import { actionsIn, newOwnerIn } from "../shares/changes";
import { inFolder, sharedWith } from "../shares/narrowing";
import { transfer } from "../shares/ownership";
import { pathsTo } from "../shares/paths";
import { recordSharesEnding } from "../shares/service";
import { NAME } from "../users/name";
import { newestShared, newestVisible, noteContents } from "./newest";
import { documentPolicy } from "./policy";
import type { DocumentChanges, DocumentItem, DocumentsQuery, NewDocument } from "./schema";

const include = { owner: NAME };

type Document = RowOf<typeof documentPolicy, typeof include>;

export const documentRecords = records(documentPolicy, {
  include,
  suggest: newestVisible,
  draft: (caller) => ({ ownerId: caller.id }),
  defaults: { folderId: null },
  label: (document) => document.title,
  paths: (reader, person, id) => pathsTo(reader, person, { kind: "document", id }),
  show: ({ title, body, folderId, ownerId, owner, version }) => ({
    title,
    body,
    folderId,
    ownerId,
    ownerName: owner?.name ?? null,
    version,
  }),
});

export function listDocuments(caller: Caller, { input }: Call<DocumentsQuery>): Promise<Page<DocumentItem>> {
  const scope = inFolder("folderId", input.folderId);
  if (!input.shared) return documentRecords.list(caller, input, scope);
  return documentRecords.list(caller, input, { ...scope, ...sharedWith(caller) }, newestShared);
}

export function createDocument(caller: Caller, { input }: Call<NewDocument>): Promise<DocumentItem> {
  return write(caller, async (caller) => {
    const { title, body = "", folderId = null } = input;
    const { orgId } = caller;
    const data = { title, body, folderId, orgId, ownerId: idOf(caller), search: searchText(title, body) };
    const document = await scoped(caller).document.create({ data, include });
    await noteContents(orgId, [folderId]);
    return documentRecords.written(caller, document);
  });
}

const ACTIONS = { title: "update", body: "update", folderId: "move" } as const;

/** One PATCH may edit, move and transfer. Each is a separate action, and if one is refused none happens. */
export function updateDocument(caller: Caller, { id, version, input }: Call<DocumentChanges>): Promise<DocumentItem> {
  return write(caller, async (caller) => {
    let document: Document = await documentRecords.require(caller, "view", { id });
    const { title = document.title, body = document.body, folderId = document.folderId } = input;
    const { actions, fallback } = actionsIn(ACTIONS, document, input);
    const ownerId = newOwnerIn(document, input);
    if (actions.size === 0 && !ownerId) await documentRecords.require(caller, fallback, { id });
    const stored = document.version;

    if (actions.has("update")) {
      const data = { title, body, search: searchText(title, body), ...NEXT_VERSION };
      document = await scoped(caller).document.update({ where: { id }, data, include });
    }
    if (actions.has("move")) document = await move(caller, document, folderId);
    if (ownerId) document = { ...document, ...(await transfer(caller, { kind: "document", id }, ownerId)) };
    // Checked last, because a refusal is more useful than a stale-version error. This rolls everything back too.
    checkVersion(stored, version);
    return documentRecords.written(caller, document);
  });
}

async function move(caller: Caller, { id, folderId: from }: Document, folderId: string | null): Promise<Document> {
  await documentRecords.require(caller, "move", { id });
  const data = { folderId, ...NEXT_VERSION };
  const moved = await scoped(caller).document.update({ where: { id }, data, action: "move", include });
  await noteContents(caller.orgId, [from, folderId]);
  await recordAccessChange(caller, {
    action: "document.move",
    target: id,
    label: "Where a document is",
    before: { folderId: from },
    after: { folderId },
  });
  await endLapsedLinks(caller, { documentId: id });
  return moved;
}

export function deleteDocument(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    const { folderId } = await documentRecords.require(caller, "delete", { id, version });
    await recordSharesEnding(caller, { kind: "document", id });
    await scoped(caller).document.delete({ where: { id } });
    await noteContents(caller.orgId, [folderId]);
  });
}
