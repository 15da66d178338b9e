import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { rooms } from "@/lib/features/rooms";
import { roomRecords } from "@/lib/features/rooms/resource";
import { page } from "@/lib/guards";
import { updateRoom } from "../../actions";
import { roomFields } from "../../fields";

export default page(rooms.update, async ({ caller, id, params, load, pickerOptions, linkTo }) => {
  await roomRecords.require(caller, "update", { id });
  const room = await load(rooms.read);
  const fields = roomFields(await pickerOptions("people", { current: room.participantIds }), room);
  return (
    <Screen narrow title="Manage room">
      <Card>
        <Form
          action={updateRoom}
          params={params}
          version={room.version}
          fields={fields}
          submit="Save"
          cancel={linkTo(`rooms/${id}`)}
        />
      </Card>
    </Screen>
  );
});
