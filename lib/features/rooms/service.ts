import { recordAccessChange, recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { sameItems, unique } from "@/lib/base/lists";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { checkMembers } from "../people/directory";
import { roomPolicy } from "./policy";
import type { NewRoom, RoomChanges, RoomItem } from "./schema";

export const WITH_PARTICIPANTS = { participants: { select: { userId: true } } } as const;

export const roomRecords = records({
  policy: roomPolicy,
  load: (query) => db().room.findMany({ ...query, include: WITH_PARTICIPANTS }),
  count: (query) => db().room.count(query),
  link: {
    relation: "participants",
    row: "room",
    id: "roomId",
    load: (query) => db().participant.findMany({ ...query }),
  },
  label: (room) => room.name,
  show: ({ name, key, participants, creatorId, version }) => ({
    name,
    key,
    participantIds: participants.map(({ userId }) => userId),
    creatorId,
    version,
  }),
});

export function createRoom(caller: Caller, { input }: Call<NewRoom>): Promise<RoomItem> {
  return write(caller, async (caller) => {
    const { name, key = null, participantIds = [] } = input;
    const data = { name, key, orgId: caller.orgId, creatorId: idOf(caller), search: searchText(name) };
    authorize(caller, roomPolicy, "create", { ...data, participants: [] });
    const { id } = await db().room.create({ data });
    await setParticipants(caller, id, participantIds, caller.member ? [data.creatorId] : []);
    const created = await roomRecords.written(caller, id);
    await recordAudience(caller, { key: null, participantIds: [] }, created);
    await recordChange(caller, "room.create", id);
    return created;
  });
}

export function updateRoom(caller: Caller, { id, version, input }: Call<RoomChanges>): Promise<RoomItem> {
  return write(caller, async (caller) => {
    const room = await roomRecords.require(caller, "update", { id, version });
    const { name, key } = { ...room, ...input };
    await db().room.update({ where: { id }, data: { name, key, search: searchText(name), ...NEXT_VERSION } });
    if (input.participantIds) {
      const creator = room.participants.map(({ userId }) => userId).filter((userId) => userId === room.creatorId);
      await setParticipants(caller, id, input.participantIds, creator);
    }
    const updated = await roomRecords.written(caller, id);
    await recordAudience(caller, roomRecords.present(caller, room), updated);
    await recordChange(caller, "room.update", id, input);
    return updated;
  });
}

export function deleteRoom(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    const room = roomRecords.present(caller, await roomRecords.require(caller, "delete", { id, version }));
    await db().room.delete({ where: { id } });
    await recordAudience(caller, room, { ...room, key: null, participantIds: [] });
    await recordChange(caller, "room.delete", id);
  });
}

/** The creator always stays, or the room would have nobody to manage it. */
async function setParticipants(
  caller: Caller,
  roomId: string,
  chosen: readonly string[],
  creator: readonly string[],
): Promise<void> {
  await checkMembers(caller, "participantIds", chosen);
  await db().participant.deleteMany({ where: { roomId } });
  await db().participant.createMany({
    data: unique([...creator, ...chosen]).map((userId) => ({ orgId: caller.orgId, roomId, userId })),
  });
}

type Audience = Pick<RoomItem, "key" | "participantIds">;

/** Who is let in is a change of access. The log holds neither the name nor the key, which would open the room. */
async function recordAudience(caller: Caller, earlier: Audience, room: RoomItem): Promise<void> {
  const rekeyed = earlier.key !== room.key;
  if (!rekeyed && sameItems(earlier.participantIds, room.participantIds)) return;
  await recordAccessChange(caller, {
    action: "room.share",
    target: room.id,
    label: "Who may enter a room",
    before: { participantIds: earlier.participantIds, key: earlier.key && "a key" },
    after: { participantIds: room.participantIds, key: room.key && (rekeyed ? "a new key" : "a key") },
  });
}
