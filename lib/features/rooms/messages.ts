import { recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import type { ListQuery, Page } from "@/lib/endpoints/paging";
import { records } from "@/lib/service/records";
import { write } from "@/lib/endpoints/write";
import { messagePolicy } from "./policy";
import type { MessageItem, NewMessage } from "./schema";
import { WITH_PARTICIPANTS, roomRecords } from "./service";

export const WITH_AUTHOR = { author: { select: { name: true } } } as const;

export const messageRecords = records({
  policy: messagePolicy,
  load: (query) =>
    db().message.findMany({
      ...query,
      include: { ...WITH_AUTHOR, room: { select: { key: true, ...WITH_PARTICIPANTS } } },
    }),
  count: (query) => db().message.count(query),
  label: (message) => message.body.slice(0, 80).toWellFormed(),
  show: ({ roomId, sequence, body, authorId, author, createdAt }) => ({
    roomId,
    sequence,
    body,
    authorId,
    authorName: author.name,
    createdAt: createdAt.toISOString(),
  }),
});

export async function listMessages(caller: Caller, { id, input }: Call<ListQuery>): Promise<Page<MessageItem>> {
  await roomRecords.require(caller, "view", { id });
  return messageRecords.list(caller, input, { roomId: id });
}

export function readMessage(caller: Caller, { id, params }: Call): Promise<MessageItem> {
  return messageRecords.read(caller, params.messageId ?? "", { roomId: id });
}

export async function lastSequence(roomId: string): Promise<number> {
  const last = await db().message.findFirst({
    where: { roomId },
    orderBy: { sequence: "desc" },
    select: { sequence: true },
  });
  return last?.sequence ?? 0;
}

/** Writes take turns, so sequence numbers follow the order of commit and a stream can never skip one. */
export function postMessage(caller: Caller, { id: roomId, input }: Call<NewMessage>): Promise<MessageItem> {
  return write(caller, async (caller) => {
    const room = await roomRecords.require(caller, "view", { id: roomId });
    authorize(caller, messagePolicy, "create", { orgId: caller.orgId, room });
    const sequence = (await lastSequence(roomId)) + 1;
    const { id } = await db().message.create({
      data: { ...input, orgId: caller.orgId, roomId, sequence, authorId: idOf(caller), search: searchText(input.body) },
    });
    await recordChange(caller, "message.create", id);
    return messageRecords.written(caller, id);
  });
}
