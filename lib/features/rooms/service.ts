import { recordAccessChange, recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { sameItems } from "@/lib/base/lists";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { checkMembers } from "../people/directory";
import { records } from "../records";
import { scoped } from "../scoped";
import { setParticipants } from "./participants";
import { roomPolicy } from "./policy";
import type { NewRoom, RoomChanges, RoomItem } from "./schema";

const include = { participants: { select: { userId: true } } } as const;

export const roomRecords = records(roomPolicy, {
  include,
  link: "participants",
  draft: (caller) => ({ creatorId: caller.id }),
  label: (room) => room.name,
  show: ({ name, key, participants, creatorId, version }) => ({
    name,
    key,
    participantIds: participants.map(({ userId }) => userId).sort(),
    creatorId,
    version,
  }),
});

export function createRoom(caller: Caller, { input }: Call<NewRoom>): Promise<RoomItem> {
  return write(caller, async (caller) => {
    const { name, key = null, participantIds = [] } = input;
    const data = { name, key, orgId: caller.orgId, creatorId: idOf(caller), search: searchText(name) };
    const room = await scoped(caller).room.create({ data });
    await checkMembers(caller, "participantIds", participantIds);
    // The creator is a participant, or the room would have nobody to manage it.
    const participants = await setParticipants(room, [...(caller.member ? [room.creatorId] : []), ...participantIds]);
    const created = await roomRecords.written(caller, { ...room, participants });
    await recordAudience(caller, { key: null, participantIds: [] }, created);
    await recordChange(caller, "room.create", room.id);
    return created;
  });
}

export function updateRoom(caller: Caller, { id, version, input }: Call<RoomChanges>): Promise<RoomItem> {
  return write(caller, async (caller) => {
    const room = await roomRecords.require(caller, "update", { id, version });
    const { name, key } = { ...room, ...input };
    const earlier = roomRecords.present(caller, room);
    if (input.participantIds) await checkMembers(caller, "participantIds", input.participantIds);
    const creator = earlier.participantIds.filter((userId) => userId === room.creatorId);
    const participantIds = [...creator, ...(input.participantIds ?? earlier.participantIds)];

    const save = async (caller: Caller): Promise<RoomItem> => {
      const data = { name, key, search: searchText(name), ...NEXT_VERSION };
      const saved = await scoped(caller).room.update({ where: { id }, data, include });
      if (input.participantIds) saved.participants = await setParticipants(room, participantIds);
      return roomRecords.written(caller, saved);
    };
    const updated = await (sameAudience(earlier, { key, participantIds }) ? save(caller) : changeAccess(caller, save));
    await recordAudience(caller, earlier, updated);
    await recordChange(caller, "room.update", id, input);
    return updated;
  });
}

export function deleteRoom(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    const room = roomRecords.present(caller, await roomRecords.require(caller, "delete", { id, version }));
    await scoped(caller).room.delete({ where: { id } });
    await recordAudience(caller, room, { ...room, key: null, participantIds: [] });
    await recordChange(caller, "room.delete", id);
  });
}

type Audience = Pick<RoomItem, "key" | "participantIds">;

function sameAudience(one: Audience, other: Audience): boolean {
  return one.key === other.key && sameItems(one.participantIds, other.participantIds);
}

/**
 * Changing who can join a room is a change of access. The log holds neither its name nor its key, which grants access.
 */
async function recordAudience(caller: Caller, earlier: Audience, room: RoomItem): Promise<void> {
  if (sameAudience(earlier, room)) return;
  const rekeyed = earlier.key !== room.key;
  await recordAccessChange(caller, {
    action: "room.share",
    target: room.id,
    label: "Who may enter a room",
    before: { participantIds: earlier.participantIds, key: earlier.key && "a key" },
    after: { participantIds: room.participantIds, key: room.key && (rekeyed ? "a new key" : "a key") },
  });
}
