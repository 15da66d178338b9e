import { CanLink, whyHidden } from "@/components/controls";
import { Dialog } from "@/components/dialog";
import { ActionButton } from "@/components/form/action-button";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import type { Explanation } from "@/lib/authz";
import { Can } from "@/lib/authz-next";
import { documents } from "@/lib/features/documents";
import { folderRecords, folders } from "@/lib/features/folders";
import { breadcrumbsTo, explainAdding } from "@/lib/features/folders/location";
import { shares } from "@/lib/features/shares";
import { page } from "@/lib/guards";
import { type Endpoint, explainUse } from "@/lib/resources";
import { NO_OWNER, documentList, folderCards } from "../../documents/contents";
import { breadcrumbs } from "../../documents/location";
import { sharePanel } from "../../documents/sharing/share-panel";
import { deleteFolder, updateFolder } from "../actions";

export default page(folders.read, async (context) => {
  const { caller, id, params, query, load, may, linkTo } = context;
  const { name, locked, ownerName, version } = await load(folders.read);
  const why = await folderRecords.explain(caller, id);
  const above = (await breadcrumbsTo(caller, id)).slice(0, -1);
  const adding = await explainAdding(caller, id);
  const mayAdd = (create: Endpoint): Explanation => (adding.allowed ? explainUse(caller, create) : adding);
  const lock = locked ? " · Locked" : above.some((crumb) => crumb.locked) ? " · In a locked folder" : "";
  const sharing = why.share.allowed && may(shares.folder.access) && (
    <Dialog label="Share" title={`Share “${name}”`} href={linkTo(`folders/${id}/shares`)}>
      {await sharePanel("folder", context)}
    </Dialog>
  );
  return (
    <Screen
      title={name}
      breadcrumbs={breadcrumbs(context, above)}
      lead={`${ownerName ?? NO_OWNER}${lock}`}
      actions={
        <>
          <Can decision={why.share} fallback={whyHidden("Share")}>
            {sharing}
          </Can>
          <CanLink
            decision={why.update}
            label={why.move.allowed ? "Rename or move" : "Rename"}
            href={linkTo(`folders/${id}/edit`)}
          />
          <Can decision={why.lock} fallback={whyHidden("Lock")}>
            <ActionButton
              action={updateFolder}
              params={params}
              version={version}
              sets={{ locked: !locked }}
              label={locked ? "Unlock" : "Lock"}
            />
          </Can>
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            <ActionButton
              action={deleteFolder}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete “${name}” for good?`}
            />
          </Can>
          <CanLink decision={mayAdd(folders.create)} label="New folder" href={linkTo(`folders/new?parentId=${id}`)} />
          <CanLink
            primary
            decision={mayAdd(documents.create)}
            label="New document"
            href={linkTo(`documents/new?folderId=${id}`)}
          />
        </>
      }
    >
      {await folderCards(context, query.q ? { within: id, q: query.q } : { parentId: id })}
      {await documentList(
        context,
        query.q ? { within: id } : { folderId: id },
        "There are no documents in this folder.",
      )}
      <Why decisions={why} />
    </Screen>
  );
});
