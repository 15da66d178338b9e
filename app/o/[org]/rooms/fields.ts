import type { FieldSpec } from "@/components/form/fields";
import type { PickerOptions } from "@/lib/features/choices/schema";
import type { RoomItem } from "@/lib/features/rooms/schema";

export function roomFields(colleagues: PickerOptions, room?: RoomItem): FieldSpec[] {
  return [
    { name: "name", label: "Name", value: room?.name },
    {
      name: "participantIds",
      label: "Participants",
      type: "checks",
      ...colleagues,
      value: room?.participantIds,
      hint: "The room’s creator is always one.",
    },
    {
      name: "key",
      label: "Key",
      optional: true,
      value: room?.key,
      hint: "Optional. Anyone with the claim key=<this value> may also come in.",
    },
  ];
}
