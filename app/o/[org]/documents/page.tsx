import { CanLink } from "@/components/controls";
import { Link } from "@/components/link";
import { Screen } from "@/components/screen";
import { documents } from "@/lib/features/documents";
import { folders } from "@/lib/features/folders";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { documentList, folderCards } from "./contents";

export default page(documents.list, async (context) => {
  const { caller, query, href, linkTo } = context;
  const { shared, q, folderId } = query;
  const filter = { ...(shared && { shared }), ...(folderId && { folderId }) };
  const folderFilter = {
    ...(shared && { shared }),
    ...(q && { q }),
    ...(!shared && !q && (folderId ? { parentId: folderId } : { top: "true" })),
  };
  const tabs = [
    { label: "Everything", path: "documents", current: !shared },
    { label: "Shared with me", path: "documents?shared=true", current: Boolean(shared) },
  ];
  return (
    <Screen
      title="Documents"
      lead={
        shared
          ? "What others have shared with you, with a team of yours or with every member."
          : "The folders at the top, and every document that you can open, newest first."
      }
      actions={
        <>
          <CanLink decision={explainUse(caller, folders.create)} label="New folder" href={linkTo("folders/new")} />
          <CanLink
            primary
            decision={explainUse(caller, documents.create)}
            label="New document"
            href={linkTo("documents/new")}
          />
        </>
      }
    >
      <nav aria-label="Views" className="flex gap-5 border-b border-line text-sm font-medium">
        {tabs.map(({ label, path, current }) => (
          <Link
            key={path}
            href={href(path)}
            aria-current={current ? "page" : undefined}
            className={`-mb-px border-b-2 py-2 ${current ? "border-accent" : "border-transparent text-muted hover:text-ink"}`}
          >
            {label}
          </Link>
        ))}
      </nav>
      {await folderCards(context, folderFilter)}
      {await documentList(
        context,
        filter,
        shared ? "No document is shared with you by itself." : "There are no documents yet.",
      )}
    </Screen>
  );
});
