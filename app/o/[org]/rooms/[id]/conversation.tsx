"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Moment } from "@/components/moment";
import { Badge } from "@/components/screen";
import { Status } from "@/components/status";
import type { MessageItem } from "@/lib/features/rooms/schema";
import { type Connection, followRoom } from "./follow-room";

const STATES = {
  connecting: ["warn", "Connecting…"],
  live: ["good", "Live"],
} as const;

/** `loaded` is newest first. The box is laid out from the bottom up, which keeps it scrolled to the latest message. */
export function Conversation({
  loaded,
  roomUrl,
}: {
  loaded: readonly MessageItem[];
  roomUrl: string | null;
}): ReactNode {
  const [start] = useState(loaded[0]?.sequence ?? 0);
  const [arrived, setArrived] = useState<readonly MessageItem[]>([]);
  const [connection, onConnection] = useState<Connection>("connecting");
  useEffect(() => {
    if (roomUrl === null) return;
    const left = new AbortController();
    followRoom(roomUrl, start, left.signal, {
      onConnection,
      onMessages: (messages) => setArrived((earlier) => [...earlier, ...messages]),
    });
    return () => left.abort();
  }, [roomUrl, start]);

  const bySequence = new Map([...loaded, ...arrived].map((message) => [message.sequence, message]));
  const messages = [...bySequence.values()].sort((left, right) => left.sequence - right.sequence);
  return (
    <>
      {roomUrl && (
        <p role="status">
          {connection === "ended" ? (
            <>
              <Status is="ended" /> <span className="text-sm">Your access to this room has ended.</span>
            </>
          ) : (
            <Badge tone={STATES[connection][0]}>{STATES[connection][1]}</Badge>
          )}
        </p>
      )}
      <div role="log" aria-label="Messages" tabIndex={0} className="flex max-h-96 flex-col-reverse overflow-y-auto">
        {messages.length === 0 && <p className="py-6 text-center text-muted">There are no messages here.</p>}
        <ol className="space-y-3">
          {messages.map(({ id, authorName, createdAt, body }) => (
            <li key={id}>
              <p className="text-sm">
                <span className="font-medium">{authorName}</span>{" "}
                <span className="text-xs text-muted">
                  <Moment at={createdAt} />
                </span>
              </p>
              <p className="whitespace-pre-wrap">{body}</p>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
