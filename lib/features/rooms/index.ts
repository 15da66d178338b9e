import { type Endpoint, type Feature, canSome, endpoint, hasWord, members, pagesOf } from "@/lib/resources";
import { checkMembers } from "../people/directory";
import { setParticipants } from "./participants";
import { messagePolicy } from "./policy";
import { lastSequence, message, room, roomRecords } from "./resource";
import { type StreamQuery, newMessage, newRoom, roomChanges, streamQuery } from "./schema";
import { streamRoom } from "./stream";

export const rooms = {
  list: room.list({ searchComputed: () => ({ textsOf: (items) => items.map(({ key }) => [key]) }) }),
  read: room.read(),
  create: room.create(newRoom, async ({ db, caller, input: { participantIds = [], ...fields } }) => {
    const created = await db.room.create({ data: { ...fields, orgId: caller.orgId, creatorId: caller.id } });
    await checkMembers(caller, "participantIds", participantIds);
    // The creator is a participant, or the room would have nobody to manage it.
    const participants = await setParticipants(created, [...(caller.member ? [caller.id] : []), ...participantIds]);
    return { ...created, participants };
  }),
  update: room.update(roomChanges, async ({ db, caller, id, record, input: { participantIds, ...data } }) => {
    if (participantIds) await checkMembers(caller, "participantIds", participantIds);
    const saved = await db.room.update({ where: { id }, data });
    if (participantIds === undefined) return saved;
    const creator = record.participants.flatMap(({ userId }) => (userId === record.creatorId ? userId : []));
    return { ...saved, participants: await setParticipants(saved, [...creator, ...participantIds]) };
  }),
  delete: room.delete(({ db, id }) => db.room.delete({ where: { id } })),
};

const stream: Endpoint<StreamQuery, Response> = endpoint("GET rooms/[id]/stream", {
  summary: "Follow a room's new messages as server-sent events",
  entry: members,
  recordRule: canSome(messagePolicy, "view"),
  sameDataAs: "GET rooms/[id]/messages",
  input: streamQuery,
  output: "text/event-stream",
  run: (context) => streamRoom(context, stream),
});

export const messages = {
  list: message.list({
    summary: "List a room's messages, newest first",
    searchAlso: (word) => [{ author: hasWord(word) }],
  }),
  read: message.read(),
  create: message.create(
    newMessage,
    async ({ db, caller, id: roomId, input }) => {
      // Writes run one at a time, so sequence numbers follow commit order and a stream can never skip one.
      const sequence = (await lastSequence(caller, roomId)) + 1;
      return db.message.create({ data: { ...input, orgId: caller.orgId, roomId, sequence, authorId: caller.id } });
    },
    { summary: "Post a message to a room" },
  ),
  stream,
};

export const roomsFeature: Feature = {
  api: [...Object.values(rooms), ...Object.values(messages)],
  pages: pagesOf("rooms", rooms),
  records: [roomRecords, message.records],
};
