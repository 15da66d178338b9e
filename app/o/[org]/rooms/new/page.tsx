import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { people } from "@/lib/features/people";
import { rooms } from "@/lib/features/rooms";
import { page } from "@/lib/guard";
import { createRoom } from "../actions";
import { roomFields } from "../fields";

export default page(rooms.create, async ({ params, choices, href }) => (
  <Screen narrow title="New room">
    <Card>
      <Form
        action={createRoom}
        params={params}
        fields={roomFields(await choices(people.names))}
        submit="Create room"
        cancel={href("rooms")}
      />
    </Card>
  </Screen>
));
