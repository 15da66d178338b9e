import { LIMITS } from "@/lib/base/limits";
import type { MessageItem } from "@/lib/features/rooms/schema";
import type { Page } from "@/lib/resources";

export type Connection = "connecting" | "live" | "ended";

interface Listeners {
  readonly onMessages: (messages: readonly MessageItem[]) => void;
  readonly onConnection: (connection: Connection) => void;
}

const POLL_MS = 1500;
const RETRY_MS = 3000;
const RETURN_POLL_MS = 3000;

const pause = (ms: number): Promise<unknown> => new Promise((resume) => setTimeout(resume, ms));

/**
 * Passes on each message after `last` of the room at an API address, until `left` is aborted. If access ends, it
 * waits for it to come back.
 *
 * A browser keeps six connections to a host, for all its tabs together, and a stream holds one for good.
 * So one tab at a time streams, and any tab whose stream is not open asks for new messages at intervals.
 */
export function followRoom(room: string, last: number, left: AbortSignal, listeners: Listeners): void {
  const { onMessages, onConnection } = listeners;
  const ended = new AbortController();
  const signal = AbortSignal.any([left, ended.signal]);
  let streaming = false;

  const receive = (messages: readonly MessageItem[]): void => {
    last = Math.max(last, ...messages.map(({ sequence }) => sequence));
    if (messages.length > 0) onMessages(messages);
  };
  const end = (status: number): void => {
    ended.abort();
    onConnection("ended");
    void whenWorthTrying(room, status, left).then(() => left.aborted || followRoom(room, last, left, listeners));
  };

  /** Settles when the stream fails or is no longer wanted. */
  const stream = (): Promise<void> =>
    new Promise((settle) => {
      const source = new EventSource(`${room}/stream?after=${last}`);
      const close = (): void => {
        source.close();
        streaming = false;
        signal.removeEventListener("abort", close);
        settle();
      };
      signal.addEventListener("abort", close);
      // Step-up replaces the session, which closes the stream too. The next poll says whether access has ended.
      source.addEventListener("closed", close);
      source.onerror = close;
      source.onopen = () => {
        streaming = true;
        onConnection("live");
      };
      source.onmessage = ({ data }: MessageEvent<string>) => receive([JSON.parse(data) as MessageItem]);
    });

  const keepStreaming = async (): Promise<void> => {
    while (!signal.aborted) await stream().then(() => signal.aborted || pause(RETRY_MS));
  };

  /** Reads back from the newest message until it meets one that is known. */
  const poll = async (): Promise<void> => {
    const [known, fresh] = [last, [] as MessageItem[]];
    for (let cursor: string | null = ""; cursor !== null;) {
      const response = await fetch(`${room}/messages?cursor=${cursor}`, { signal });
      if ([401, 403, 404].includes(response.status)) return end(response.status);
      if (!response.ok) throw new Error(response.statusText);
      const { items, next } = (await response.json()) as Page<MessageItem>;
      fresh.push(...items.filter(({ sequence }) => sequence > known));
      cursor = items.every(({ sequence }) => sequence > known) ? next : null;
    }
    receive(fresh);
    onConnection("live");
  };

  const keepPolling = async (): Promise<void> => {
    while (!signal.aborted) {
      await pause(POLL_MS);
      if (!streaming) await poll().catch(() => signal.aborted || onConnection("connecting"));
    }
  };

  void keepPolling();
  // There are no locks over plain HTTP to another machine, and there every tab polls.
  if ("locks" in navigator) navigator.locks.request("keyward.stream", { signal }, keepStreaming).catch(() => undefined);
}

/**
 * Each refusal is a row in the audit log, so this doesn't keep asking for the room. Someone who was only taken out of it
 * can still list their rooms, and watches for it there. Anyone else tries again when they come back to the tab.
 */
async function whenWorthTrying(room: string, status: number, left: AbortSignal): Promise<void> {
  for (let mayList = status === 404; mayList && !left.aborted;) {
    await pause(RETURN_POLL_MS);
    const listed = await isListed(room, left).catch(() => false);
    if (listed) return;
    mayList = listed !== null;
  }
  await new Promise((resume) => addEventListener("focus", resume, { once: true, signal: left }));
}

/** Null if the list is refused too. */
async function isListed(room: string, signal: AbortSignal): Promise<boolean | null> {
  const list = room.slice(0, room.lastIndexOf("/"));
  for (let cursor: string | null = ""; cursor !== null;) {
    const response = await fetch(`${list}?limit=${LIMITS.maxPageSize}&cursor=${cursor}`, { signal });
    if (!response.ok) return response.status < 500 ? null : false;
    const { items, next } = (await response.json()) as Page<{ id: string }>;
    if (items.some(({ id }) => room === `${list}/${id}`)) return true;
    cursor = next;
  }
  return false;
}
