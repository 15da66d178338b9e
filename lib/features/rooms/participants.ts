import type { ActorIn } from "@/lib/audit/events";
import { unique } from "@/lib/base/lists";
import { NEXT_VERSION, type Room, prisma } from "@/lib/db/prisma";

/**
 * Replaces the participants of a room that the caller has just been allowed to write. It uses the unscoped client
 * because access to a room comes from being a participant, so the scoped client would refuse to add the first one.
 */
export async function setParticipants(
  { id: roomId, orgId }: Pick<Room, "id" | "orgId">,
  userIds: readonly string[],
): Promise<{ userId: string }[]> {
  const data = unique(userIds).map((userId) => ({ orgId, roomId, userId }));
  await prisma().participant.deleteMany({ where: { roomId } });
  await prisma().participant.createMany({ data });
  return data;
}

/** Removes a member from every room, and returns the rooms' ids. Their versions go up, so open forms get a 412. */
export async function leaveRooms({ orgId }: ActorIn, userId: string): Promise<string[]> {
  const places = await prisma().participant.findMany({ where: { orgId, userId } });
  await prisma().room.updateMany({ where: { orgId, participants: { some: { userId } } }, data: NEXT_VERSION });
  await prisma().participant.deleteMany({ where: { orgId, userId } });
  return places.map(({ roomId }) => roomId);
}
