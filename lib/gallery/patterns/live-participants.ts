import { roomId } from "@/lib/demo/writing";
import { messagePolicy, roomPolicy } from "@/lib/features/rooms/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const liveParticipants: Pattern = {
  id: "live-participants",
  title: "Authorize a live stream or chat room",
  problem:
    "A stream is one request that can last for hours. Someone who is removed from the room during that time is still connected.",
  keywords: ["server-sent events", "SSE", "kick", "WebSocket", "real-time", "participants", "revoke", "ReBAC"],
  rule: [says(messagePolicy, "view"), says(roomPolicy, "view"), says(roomPolicy, "update")],
  allowed: opens("junior", `rooms/${roomId.warehouse}`, "Jonah is a participant in this room.", "The morning delivery"),
  refused: answers(404, "owner", `rooms/${roomId.warehouse}`, "Olivia owns Acme, but isn't a participant."),
  inYourApp:
    "Check when the stream opens, and read each message through `db`. This polls the database twice a second. With a message bus, use its signal only to know when to read.",
  steps: [
    step(
      "Write the policy",
      "Participants may view the room, and its messages follow the room.",
      from("lib/features/rooms/policy.ts", ["roomPolicy", "messagePolicy"], "const participant", '"participant"'),
    ),
    step(
      "Guard the server action",
      "Posting is an ordinary guarded write.",
      from("app/o/[org]/rooms/actions.ts", ["postMessage"]),
    ),
    step(
      "Guard the route handler",
      "This check runs once, when the connection opens.",
      file("app/api/orgs/[org]/rooms/[id]/stream/route.ts"),
    ),
    step(
      "Check again before each delivery",
      "Read the new messages first, and then load the caller again. A message that was written after a removal is therefore never sent.",
      from("lib/features/rooms/stream.ts", ["nextMessages"], "await loadCaller(", "return null"),
    ),
    step(
      "Close the stream when access ends",
      "It also closes if the check itself fails. The client then reconnects through the guard.",
      from("lib/features/rooms/stream.ts", ["events"], "batch === null"),
    ),
  ],
  mistake: {
    text: "Authorizing only when the connection opens.",
    code: `await requireParticipant(user, roomId);
// This goes on sending after they are removed, suspended or signed out.
room.on("message", (message) => send(message));`,
  },
  whenNot:
    "With many thousands of listeners, polling costs too much. Notify the streams of new messages instead, and keep the check before each delivery.",
  aspNet:
    "Put `[Authorize]` on a SignalR hub. The principal is kept for the whole connection, so you must check again and leave groups yourself.",
};
