import { all, allow, any, has, me, resource } from "@/lib/access";
import type { Message, Participant, Room } from "@/lib/db";

type FullRoom = Room & { participants: Participant[] };

// #region room-policy
export const roomPolicy = resource<FullRoom>("room", "rooms").policy({
  actions: ["view", "create", "update", "delete"],
  columns: { creatorId: "required", key: "nullable", participants: { many: { userId: "required" } } },
  rules: (row) => {
    const participant = row.participants.some((one) => one.userId.is(me.id));
    const keyHolder = row.key.in(me.claims("key"));
    return [
      allow("view", "participant", participant),
      allow("view", "key holder", keyHolder),
      allow("create", "may open rooms", has("room:create")),
      allow(["update", "delete"], "creator", all(row.creatorId.is(me.id), any(participant, keyHolder))),
    ];
  },
});
// #endregion

export const messagePolicy = resource<Message & { room: FullRoom }>("message", "rooms/[id]/messages").policy({
  actions: ["view", "create"],
  columns: { room: { one: { key: "nullable", participants: { many: { userId: "required" } } } } },
  rules: (row) => [
    allow(
      ["view", "create"],
      "participant",
      row.room.matches((room) => room.participants.some((one) => one.userId.is(me.id))),
    ),
    allow(
      ["view", "create"],
      "key holder",
      row.room.matches((room) => room.key.in(me.claims("key"))),
    ),
  ],
});
