import type { Claim } from "@/lib/access/caller";
import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { ACTIVE_MEMBER } from "@/lib/callers/members";
import { type Membership, NEXT_VERSION, type Prisma, type Room, prisma } from "@/lib/db/prisma";

/**
 * Transfers each of a departing member's rooms to someone who already has access to it, so that nobody gains any. If
 * there is no such person, the room is closed: its key is dropped, and its messages are kept.
 */
export async function transferRooms(actor: ActorIn, leaverId: string): Promise<void> {
  for (const room of await prisma().room.findMany({ where: { orgId: actor.orgId, creatorId: leaverId } })) {
    await transferRoom(actor, room, await successorOf(room, actor.account?.id));
  }
}

export async function transferRoom(
  actor: ActorIn,
  { id, creatorId }: Room,
  successor: string | undefined,
): Promise<void> {
  const data = successor === undefined ? { key: null } : { creatorId: successor };
  await prisma().room.update({ where: { id }, data: { ...data, ...NEXT_VERSION } });
  if (successor !== undefined) {
    // A key holder becomes a participant. Otherwise the room would lose its manager when their claim or its key
    // changed.
    const place = { orgId: actor.orgId, roomId: id, userId: successor };
    if ((await prisma().participant.count({ where: place })) === 0) await prisma().participant.create({ data: place });
  }
  await recordAccessChange(actor, {
    action: successor === undefined ? "room.close" : "room.transfer",
    target: id,
    label: "Who manages a room",
    before: { creatorId },
    after: { creatorId: successor ?? null },
  });
}

/** Prefers active members to suspended ones, then participants to key holders, then anyone else to the remover. */
export async function successorOf({ id: roomId, orgId, key }: Room, removerId?: string): Promise<string | undefined> {
  const find = (where: Prisma.MembershipWhereInput): Promise<Membership[]> =>
    prisma().membership.findMany({ where: { ...where, orgId }, orderBy: { userId: "asc" } });
  const holdsKey = ({ claims }: Membership): boolean =>
    (JSON.parse(claims) as Claim[]).some(({ type, value }) => type === "key" && value === key);

  for (const status of [ACTIVE_MEMBER, {}]) {
    const participants = await find({ ...status, rooms: { some: { roomId } } });
    const candidates =
      participants.length > 0 || key === null
        ? participants
        : (await find({ ...status, claims: { contains: '"key"' } })).filter(holdsKey);
    const successor = candidates.find(({ userId }) => userId !== removerId) ?? candidates[0];
    if (successor) return successor.userId;
  }
  return undefined;
}
