import { CanLink } from "@/components/can";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { explainGate } from "@/lib/endpoints/gate";
import { rooms } from "@/lib/features/rooms";
import { page } from "@/lib/http";

export default page(rooms.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Rooms"
    lead="Live conversations, for their participants and for holders of their key."
    actions={
      <CanLink primary decision={explainGate(caller, rooms.create)} label="New room" href={linkTo("rooms/new")} />
    }
  >
    <Listing
      name="rooms"
      list={await load(rooms.list)}
      query={query}
      empty="You are not in any room."
      columns={[
        {
          label: "Room",
          cell: ({ id, name }) => (
            <Link className="link" href={linkTo(`rooms/${id}`)}>
              {name}
            </Link>
          ),
        },
        { label: "Key", cell: ({ key }) => key && <Badge>{key}</Badge> },
        { label: "Participants", numeric: true, cell: ({ participantIds }) => participantIds.length },
      ]}
    />
  </Screen>
));
