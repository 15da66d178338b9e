import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { folders } from "@/lib/features/folders";
import { loadFolderPaths } from "@/lib/features/folders/location";
import { page } from "@/lib/guards";
import { NO_OWNER, Place } from "../documents/contents";

export default page(folders.list, async ({ caller, query, load, linkTo }) => {
  const list = await load(folders.list);
  const pathOf = await loadFolderPaths(
    caller,
    list.items.map(({ parentId }) => parentId),
  );
  return (
    <Screen
      title="Folders"
      lead="The folders that you can open, newest first."
      back={{ href: linkTo("documents"), label: "Documents" }}
    >
      <Listing
        name="folders"
        list={list}
        query={query}
        empty="There are no folders yet."
        filters={["parentId", "within", "top", "shared"].map(
          (name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />,
        )}
        columns={[
          {
            label: "Name",
            cell: ({ id, name, parentId }) => (
              <>
                <Link className="link" href={linkTo(`folders/${id}`)}>
                  {name}
                </Link>
                <Place path={pathOf(parentId)} />
              </>
            ),
          },
          { label: "Owner", cell: ({ ownerName }) => ownerName ?? NO_OWNER },
          { label: "Lock", cell: ({ locked }) => locked && <Badge tone="warn">locked</Badge> },
        ]}
      />
    </Screen>
  );
});
