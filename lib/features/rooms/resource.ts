import type { Caller } from "@/lib/access";
import { NAME, nameOf, resource } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { messagePolicy, roomPolicy } from "./policy";
import { messageItem, roomItem } from "./schema";

const PARTICIPANTS = { participants: { select: { userId: true } } } as const;

function idsOf(participants: readonly { userId: string }[]): string[] {
  return participants.map(({ userId }) => userId).sort();
}

export const room = resource(roomPolicy, {
  path: "rooms",
  item: roomItem,
  include: PARTICIPANTS,
  link: "participants",
  show: ({ participants }) => ({ participantIds: idsOf(participants) }),
  label: ({ name }) => name,
  draft: (caller) => ({ creatorId: caller.id }),
  search: ["name"],
  related: PARTICIPANTS,
  decidesAccess: {
    fields: ({ participants, key }) => ({ participantIds: idsOf(participants), key }),
    // Whoever knows the key could have it given to them as a claim.
    secret: { key: "key" },
    blank: { participantIds: [], key: null },
    event: () => "room.share",
    label: "Who may enter a room",
    affects: "record",
  },
});

export const roomRecords = room.records;

export const message = resource(messagePolicy, {
  path: "rooms/[id]/messages",
  parent: {
    param: "messageId",
    where: async ({ caller, id }) => ({ roomId: (await roomRecords.require(caller, "view", { id })).id }),
  },
  item: messageItem,
  include: { author: NAME },
  show: ({ author }) => ({ authorName: nameOf(author) }),
  label: ({ body }) => body.slice(0, 80).toWellFormed(),
  draft: (caller) => ({ authorId: caller.id }),
  search: ["body"],
  decidesAccess: false,
});

export async function lastSequence(caller: Caller, roomId: string): Promise<number> {
  const query = { where: { roomId }, orderBy: { sequence: "desc" }, select: { sequence: true } } as const;
  return (await dbFor(caller).message.findFirst(query))?.sequence ?? 0;
}
