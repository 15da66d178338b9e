import { FileText, Folder, FolderLock } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { LIMITS } from "@/lib/base/limits";
import { documents } from "@/lib/features/documents";
import { folders } from "@/lib/features/folders";
import { loadFolderPaths } from "@/lib/features/folders/location";
import type { PageContext } from "@/lib/requests/page-context";

export const NO_OWNER = "No owner";

/** Where something is, to tell it from its namesakes. */
export function Place({ path }: { path: string }): ReactNode {
  return path !== "" && <span className="block text-xs text-muted">In {path}</span>;
}

/** The folders that a query finds, as cards. If there are more than a page of them, it links to the rest. */
export async function folderCards(
  { caller, load, may, linkTo }: PageContext,
  query: Record<string, string>,
): Promise<ReactNode> {
  if (!may(folders.list)) return null;
  const { items, next } = await load(folders.list, { ...query, limit: LIMITS.maxPageSize });
  if (items.length === 0) return null;
  // A folder's own page shows its path already.
  const pathOf = await loadFolderPaths(caller, query.parentId ? [] : items.map(({ parentId }) => parentId));
  return (
    <section aria-label="Folders" className="space-y-3">
      <h2>Folders</h2>
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3">
        {items
          .toSorted((left, right) => left.name.localeCompare(right.name))
          .map(({ id, name, parentId, locked, ownerName }) => {
            const Icon = locked ? FolderLock : Folder;
            return (
              <li key={id} className="card flex items-start gap-3 p-4">
                <Icon aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
                <div className="min-w-0">
                  <Link className="link" href={linkTo(`folders/${id}`)}>
                    {name}
                  </Link>
                  <Place path={pathOf(parentId)} />
                  <p className="text-sm text-muted">
                    {ownerName ?? NO_OWNER}
                    {locked && " · Locked"}
                  </p>
                </div>
              </li>
            );
          })}
      </ul>
      {next && (
        <Link className="link block text-sm" href={linkTo(`folders?${new URLSearchParams(query).toString()}`)}>
          These are the newest. See all the folders
        </Link>
      )}
    </section>
  );
}

/** The documents that a query finds, newest first. The page's own query searches and pages them. */
export async function documentList(
  context: PageContext,
  filter: Record<string, string>,
  empty: string,
): Promise<ReactNode> {
  const { caller, query, load, may, linkTo } = context;
  if (!may(documents.list)) return null;
  const { q, cursor, limit, shared } = query;
  const list = await load(documents.list, { q, cursor, limit, ...filter });
  const pathOf = await loadFolderPaths(caller, filter.folderId ? [] : list.items.map(({ folderId }) => folderId));
  return (
    <section aria-label="Documents" className="space-y-3">
      <h2>Documents</h2>
      <Listing
        name="documents"
        list={list}
        query={query}
        empty={empty}
        filters={shared && <input type="hidden" name="shared" value={shared} />}
        columns={[
          {
            label: "Title",
            cell: ({ id, title, folderId }) => (
              <span className="flex items-center gap-2">
                <FileText aria-hidden className="size-4 shrink-0 text-muted" />
                <span className="min-w-0">
                  <Link className="link" href={linkTo(`documents/${id}`)}>
                    {title}
                  </Link>
                  <Place path={pathOf(folderId)} />
                </span>
              </span>
            ),
          },
          { label: "Owner", cell: ({ ownerName }) => ownerName ?? NO_OWNER },
          {
            label: "",
            numeric: true,
            cell: ({ id, can }) =>
              can.update && (
                <Link className="link" href={linkTo(`documents/${id}/edit`)} otherwise="hidden">
                  Edit
                </Link>
              ),
          },
        ]}
      />
    </section>
  );
}
