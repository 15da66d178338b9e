import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const roomPolicy = authz.policy("Room", { actions: ["view"] }, (room) => [
  allow(
    "view",
    "participant",
    room.participants.some((participant) => participant.userId.is(me)),
  ),
]);

export const messagePolicy = authz.policy("Message", { actions: ["view"] }, (message) => [
  allow("view", "in the room", message.room.allows(roomPolicy, "view")),
]);
