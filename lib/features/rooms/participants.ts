import type { ActorIn } from "@/lib/audit/events";
import { unique } from "@/lib/base/lists";
import { type Room, db } from "@/lib/db";
import { NEXT_VERSION } from "@/lib/endpoints/write";

/**
 * Replaces the participants of a room that the caller has just been allowed to write. It uses the unscoped client
 * because access to a room comes from being a participant, so the scoped client would refuse to add the first one.
 */
export async function setParticipants(
  { id: roomId, orgId }: Room,
  userIds: readonly string[],
): Promise<{ userId: string }[]> {
  const data = unique(userIds).map((userId) => ({ orgId, roomId, userId }));
  await db().participant.deleteMany({ where: { roomId } });
  await db().participant.createMany({ data });
  return data;
}

/** Removes a member from every room, and returns the rooms' ids. Their versions go up, so open forms get a 412. */
export async function leaveRooms({ orgId }: ActorIn, userId: string): Promise<string[]> {
  const places = await db().participant.findMany({ where: { orgId, userId } });
  await db().room.updateMany({ where: { orgId, participants: { some: { userId } } }, data: NEXT_VERSION });
  await db().participant.deleteMany({ where: { orgId, userId } });
  return places.map(({ roomId }) => roomId);
}
