import { setTimeout as sleep } from "node:timers/promises";
import { type Caller, idOf } from "@/lib/access";
import { lastLineOf, log } from "@/lib/base/log";
import { invalid } from "@/lib/base/problem";
import { loadCaller } from "@/lib/callers/load-caller";
import { type Context, type Endpoint, NAME, mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { lastSequence, message, roomRecords } from "./resource";
import { type MessageItem, type StreamQuery, sequenceNumber } from "./schema";
import { takeStreamSlot } from "./stream-slots";

const POLL_MS = 500;
const BATCH = 100;
const POLLS_PER_HEARTBEAT = 20;

/** A room's messages as server-sent events. They come from the database, so any process may have written them. */
export async function streamRoom(
  { caller, id, input, headers }: Context<StreamQuery>,
  endpoint: Endpoint,
): Promise<Response> {
  await roomRecords.require(caller, "view", { id });
  const after = resumePoint(headers) ?? input.after ?? (await lastSequence(caller, id));
  // Refuse now if no slot is free. The slot is really taken at the first read, which a HEAD request never makes.
  takeStreamSlot(idOf(caller))();

  const left = new AbortController();
  const source = events(caller, endpoint, id, after, left.signal);
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await source.next();
        if (left.signal.aborted) return;
        if (next.done) controller.close();
        else controller.enqueue(Buffer.from(next.value));
      },
      async cancel() {
        left.abort();
        await source.return(undefined);
      },
    },
    // Don't read ahead for a slow client. Queued messages could otherwise be delivered after their access has ended.
    { highWaterMark: 0 },
  );
  return new Response(body, { headers: { "content-type": "text/event-stream", "x-accel-buffering": "no" } });
}

function resumePoint(headers: Headers): number | undefined {
  const header = headers.get("last-event-id");
  if (!header) return undefined;
  const parsed = sequenceNumber.safeParse(header);
  if (!parsed.success) throw invalid("Last-Event-ID", "Must be the id of an event from this stream.");
  return parsed.data;
}

async function* events(
  caller: Caller,
  endpoint: Endpoint,
  roomId: string,
  after: number,
  left: AbortSignal,
): AsyncGenerator<string> {
  let release: (() => void) | undefined;
  try {
    release = takeStreamSlot(idOf(caller));
    // An id before any message, so that a connection dropped at once still resumes from here.
    yield `retry: 1000\nid: ${after}\n\n`;
    for (let polls = 1; !left.aborted; polls += 1) {
      const batch = await nextMessages(caller, endpoint, roomId, after);
      if (batch === null) {
        yield "event: closed\ndata: {}\n\n";
        return;
      }
      const { messages } = batch;
      caller = batch.caller;
      after = messages.at(-1)?.sequence ?? after;
      // JSON escapes line breaks, so no message can end its event or start another.
      if (messages.length > 0)
        yield messages.map((item) => `id: ${item.sequence}\ndata: ${JSON.stringify(item)}\n\n`).join("");
      else if (polls % POLLS_PER_HEARTBEAT === 0) yield ": still here\n\n";
      if (messages.length < BATCH) await sleep(POLL_MS);
    }
  } catch (error) {
    // Fail closed: if access can't be checked, the stream ends. The client reconnects, and the guard checks it again.
    log.warn({ event: "stream.ended", reason: lastLineOf(error) });
  } finally {
    release?.();
  }
}

/**
 * Reads the messages first and checks access second. So a message written after a removal, suspension or sign-out is
 * always followed by a check that sees that change, and is never sent. Returns null once access has ended.
 */
async function nextMessages(
  earlier: Caller,
  endpoint: Endpoint,
  roomId: string,
  after: number,
): Promise<{ messages: MessageItem[]; caller: Caller } | null> {
  const rows = await dbFor(earlier).message.findMany({
    where: { roomId, sequence: { gt: after } },
    orderBy: { sequence: "asc" },
    take: BATCH,
    include: { author: NAME },
  });
  const caller = await loadCaller(earlier.credential, earlier.org.slug);
  if (caller.id !== earlier.id || !mayUse(caller, endpoint) || !(await roomRecords.find(caller, roomId))) return null;
  return { messages: rows.map((row) => message.records.present(caller, { ...row, can: {} })), caller };
}
