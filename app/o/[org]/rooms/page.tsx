import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { rooms } from "@/lib/features/rooms";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";

export default page(rooms.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Rooms"
    lead="Live conversations, for their participants and for holders of their key."
    actions={
      <CanLink primary decision={explainUse(caller, rooms.create)} label="New room" href={linkTo("rooms/new")} />
    }
  >
    <Listing
      name="rooms"
      list={await load(rooms.list)}
      query={query}
      empty="You are not in any room."
      columns={[
        { label: "Room", cell: ({ name }) => name, href: ({ id }) => linkTo(`rooms/${id}`) },
        { label: "Key", cell: ({ key }) => key && <Badge>{key}</Badge> },
        { label: "Participants", numeric: true, cell: ({ participantIds }) => participantIds.length },
      ]}
    />
  </Screen>
));
