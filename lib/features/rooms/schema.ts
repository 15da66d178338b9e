import { z } from "zod";
import { id, line, nullableLine, paragraphs, setOf } from "@/lib/base/input";
import { trimInvisible } from "@/lib/base/invisible";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/resources";

const fields = z.strictObject({
  name: line(100),
  key: nullableLine(100).transform((key) => (key && trimInvisible(key)) || null),
  participantIds: setOf(id, LIMITS.participants),
});

export const newRoom = fields.partial({ key: true, participantIds: true });
export const roomChanges = fields.partial();

export const roomItem = itemOf(
  {
    name: z.string(),
    key: z.string().nullable(),
    participantIds: z.array(z.string()),
    creatorId: z.string(),
    version: z.number(),
  },
  ["update", "delete"],
);

export const newMessage = z.strictObject({ body: paragraphs(4000) });

export const messageItem = itemOf(
  {
    roomId: z.string(),
    sequence: z.number(),
    body: z.string(),
    authorId: z.string(),
    authorName: z.string(),
    createdAt: z.string(),
  },
  [],
);

export const sequenceNumber = z
  .string()
  .regex(/^\d{1,9}$/, "Must be a message's sequence number.")
  .transform(Number);

export const streamQuery = z.strictObject({
  after: sequenceNumber.optional().describe("Send the messages after this one first. Last-Event-ID overrides it."),
});

export type RoomItem = z.infer<typeof roomItem>;
export type MessageItem = z.infer<typeof messageItem>;
export type StreamQuery = z.infer<typeof streamQuery>;
