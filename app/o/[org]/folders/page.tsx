import { Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { folders } from "@/lib/features/folders";
import { page } from "@/lib/guards";
import { NO_OWNER } from "../documents/contents";

export default page(folders.list, async ({ query, load, linkTo }) => (
  <Screen
    title="Folders"
    lead="The folders that you can open, newest first."
    back={{ href: linkTo("documents"), label: "Documents" }}
  >
    <Listing
      name="folders"
      list={await load(folders.list)}
      query={query}
      empty="There are no folders yet."
      filters={["parentId", "shared"].map(
        (name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />,
      )}
      columns={[
        { label: "Name", cell: ({ name }) => name, href: ({ id }) => linkTo(`folders/${id}`) },
        { label: "Owner", cell: ({ ownerName }) => ownerName ?? NO_OWNER },
        { label: "Lock", cell: ({ locked }) => locked && <Badge tone="warn">locked</Badge> },
      ]}
    />
  </Screen>
));
