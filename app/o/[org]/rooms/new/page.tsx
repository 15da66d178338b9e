import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { rooms } from "@/lib/features/rooms";
import { page } from "@/lib/guards";
import { createRoom } from "../actions";
import { roomFields } from "../fields";

export default page(rooms.create, async ({ params, pickerOptions, linkTo }) => (
  <Screen narrow title="New room">
    <Card>
      <Form
        action={createRoom}
        params={params}
        fields={roomFields(await pickerOptions("people"))}
        submit="Create room"
        cancel={linkTo("rooms")}
      />
    </Card>
  </Screen>
));
