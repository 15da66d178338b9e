import type { ActorIn } from "@/lib/audit/events";
import { without, words } from "@/lib/base/lists";
import { prisma, transaction } from "@/lib/db/prisma";
import { dropRoles } from "@/lib/features/roles/invitations";
import { successorOf, transferRoom } from "@/lib/features/rooms/succession";

// Format 1 left some references to deleted records. These steps clean them up the way a deletion does now.

export const system = (orgId: string): ActorIn => ({ account: null, viewing: null, orgId });

/** Ids are in order of creation, so a role with a later id than an invitation is not the one that it offered. */
export async function dropDeletedRoles(): Promise<void> {
  for (const invitation of await prisma().invitation.findMany()) {
    const { id, orgId, roles } = invitation;
    const offered = await prisma().role.findMany({
      where: { orgId, OR: [{ builtIn: true }, { id: { lt: id } }] },
      select: { key: true },
    });
    const gone = without(
      words(roles),
      offered.map(({ key }) => key),
    );
    if (gone.length > 0) await transaction(() => dropRoles(system(orgId), invitation, gone));
  }
}

/** A room that nobody can inherit is left as it is. */
export async function transferOrphanedRooms(): Promise<void> {
  const orphans = await prisma().$queryRaw<{ id: string }[]>`
    SELECT r.id FROM "Room" r JOIN "User" u ON u.id = r."creatorId"
    WHERE NOT u.superuser
      AND NOT EXISTS (SELECT 1 FROM "Participant" p WHERE p."roomId" = r.id AND p."userId" = r."creatorId")`;
  for (const { id } of orphans) {
    await transaction(async () => {
      const room = await prisma().room.findUniqueOrThrow({ where: { id } });
      const successor = await successorOf(room);
      if (successor !== undefined && successor !== room.creatorId)
        await transferRoom(system(room.orgId), room, successor);
    });
  }
}
