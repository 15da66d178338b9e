import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import type { ListQuery, Page } from "@/lib/endpoints/paging";
import { write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { messagePolicy } from "./policy";
import type { MessageItem, NewMessage } from "./schema";
import { roomRecords } from "./service";

export const WITH_AUTHOR = { author: NAME };

export const messageRecords = records(messagePolicy, {
  include: WITH_AUTHOR,
  draft: (caller) => ({ authorId: caller.id }),
  label: (message) => message.body.slice(0, 80).toWellFormed(),
  show: ({ roomId, sequence, body, authorId, author, createdAt }) => ({
    roomId,
    sequence,
    body,
    authorId,
    authorName: nameOf(author),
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

export async function lastSequence(caller: Caller, roomId: string): Promise<number> {
  const last = await scoped(caller).message.findFirst({
    where: { roomId },
    orderBy: { sequence: "desc" },
    select: { sequence: true },
  });
  return last?.sequence ?? 0;
}

/** Writes are serialized, so sequence numbers follow commit order and a stream can never skip one. */
export function postMessage(caller: Caller, { id: roomId, input }: Call<NewMessage>): Promise<MessageItem> {
  return write(caller, async (caller) => {
    await roomRecords.require(caller, "view", { id: roomId });
    const sequence = (await lastSequence(caller, roomId)) + 1;
    const message = await scoped(caller).message.create({
      data: { ...input, orgId: caller.orgId, roomId, sequence, authorId: idOf(caller), search: searchText(input.body) },
      include: WITH_AUTHOR,
    });
    return messageRecords.written(caller, message);
  });
}
