import { CanLink, whyHidden } from "@/components/controls";
import { Dialog } from "@/components/dialog";
import { ActionButton } from "@/components/form/action-button";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { documentRecords, documents } from "@/lib/features/documents";
import { breadcrumbsTo } from "@/lib/features/folders/location";
import { links } from "@/lib/features/links";
import { shares } from "@/lib/features/shares";
import { page } from "@/lib/guards";
import { deleteDocument } from "../actions";
import { NO_OWNER } from "../contents";
import { breadcrumbs } from "../location";
import { linksPanel } from "../sharing/links-panel";
import { sharePanel } from "../sharing/share-panel";

export default page(documents.read, async (context) => {
  const { caller, id, params, load, may, linkTo } = context;
  const { title, body, folderId, ownerName, version } = await load(documents.read);
  const why = await documentRecords.explain(caller, id);
  const crumbs = await breadcrumbsTo(caller, folderId);
  const sharing = why.share.allowed && may(shares.document.access) && (
    <Dialog label="Share" title={`Share “${title}”`} href={linkTo(`documents/${id}/shares`)}>
      {await sharePanel("document", context)}
      {may(links.list) && (await linksPanel(context))}
    </Dialog>
  );
  return (
    <Screen
      title={title}
      breadcrumbs={breadcrumbs(context, crumbs)}
      lead={`${ownerName ?? NO_OWNER}${crumbs.some(({ locked }) => locked) ? " · In a locked folder" : ""}`}
      actions={
        <>
          <Can decision={why.share} fallback={whyHidden("Share")}>
            {sharing}
          </Can>
          <CanLink
            decision={why.update}
            label={why.move.allowed ? "Edit or move" : "Edit"}
            href={linkTo(`documents/${id}/edit`)}
          />
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            <ActionButton
              action={deleteDocument}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete “${title}” for good? Its shares and links go with it.`}
            />
          </Can>
        </>
      }
    >
      <article className="card leading-relaxed whitespace-pre-wrap">
        {body || <span className="text-muted">This document is empty.</span>}
      </article>
      <Why decisions={why} />
    </Screen>
  );
});
