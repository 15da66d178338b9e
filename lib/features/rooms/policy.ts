import { all, allow, any, has, me, policy, routeLimitsFor } from "@/lib/access";

export const roomPolicy = policy("Room", { version: "version", extraRules: routeLimitsFor("rooms") }, (room) => {
  const participant = room.participants.some((one) => one.userId.is(me.id));
  const keyHolder = room.key.in(me.claims("key"));
  return [
    allow("view", "participant", participant),
    allow("view", "key holder", keyHolder),
    allow("create", "may open rooms", all(has("room:create"), room.creatorId.is(me.id))),
    allow(["update", "delete"], "creator", all(room.creatorId.is(me.id), any(participant, keyHolder))),
  ];
});

export const messagePolicy = policy(
  "Message",
  { actions: ["view", "create"], extraRules: routeLimitsFor("rooms/[id]/messages") },
  (message) => [
    allow("view", "in the room", message.room.allows(roomPolicy, "view")),
    allow("create", "in the room", all(message.room.allows(roomPolicy, "view"), message.authorId.is(me.id))),
  ],
);

export const participantPolicy = policy("Participant", { actions: ["view"] }, (participant) => [
  allow("view", "in the room", participant.room.allows(roomPolicy, "view")),
]);
