import { setTimeout } from "node:timers/promises";
import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route<{ id: string }>(signedIn, async ({ db, request, params: { id } }) => {
  await db.room.authorize("view", { id });
  let last = z.coerce.number().int().catch(0).parse(request.headers.get("last-event-id"));
  // The caller is read once, so end after a minute. The browser reconnects, and is checked again.
  const end = Date.now() + 60_000;

  const events = new ReadableStream<string>({
    async pull(stream) {
      // Each query applies the policy anew, so someone who is removed gets nothing more.
      if (Date.now() > end || (await db.room.count({ where: { id } })) === 0) return stream.close();
      const where = { roomId: id, id: { gt: last } };
      const message = await db.message.findFirst({ where, orderBy: { id: "asc" } });
      if (!message) return setTimeout(500).then(() => stream.enqueue(":\n\n"));
      last = message.id;
      stream.enqueue(`id: ${String(last)}\ndata: ${JSON.stringify(message)}\n\n`);
    },
  });
  const headers = { "content-type": "text/event-stream" };
  return new Response(events.pipeThrough(new TextEncoderStream()), { headers });
});
