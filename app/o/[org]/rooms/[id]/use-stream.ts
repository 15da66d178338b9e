import { useEffect, useState } from "react";
import type { MessageItem } from "@/lib/features/rooms/schema";

export type Connection = "connecting" | "live" | "ended";

const RETRY_MS = 3000;

/** The messages that arrive after `after`. A null `url` follows nothing. */
export function useStream(url: string | null, after: number): { arrived: MessageItem[]; connection: Connection } {
  const [start] = useState(after);
  const [arrived, setArrived] = useState<MessageItem[]>([]);
  const [connection, setConnection] = useState<Connection>("connecting");

  useEffect(() => {
    if (url === null) return;
    let last = start;
    let source: EventSource;
    let retry: ReturnType<typeof setTimeout> | undefined;
    let left = false;

    const end = (): void => {
      source.close();
      setConnection("ended");
    };
    // A browser resumes a dropped stream by itself, but gives up after any error status, even a passing one.
    const recover = async (): Promise<void> => {
      const status = await fetch(url, { method: "HEAD" }).then(
        (response) => response.status,
        () => 0,
      );
      if ([401, 403, 404].includes(status)) end();
      else if (!left) retry = setTimeout(connect, RETRY_MS);
    };
    const connect = (): void => {
      source = new EventSource(`${url}?after=${last}`);
      source.addEventListener("closed", end);
      source.onopen = () => setConnection("live");
      source.onmessage = ({ data }: MessageEvent<string>) => {
        const message = JSON.parse(data) as MessageItem;
        last = message.sequence;
        setArrived((earlier) => [...earlier, message]);
      };
      source.onerror = () => {
        setConnection("connecting");
        if (source.readyState === EventSource.CLOSED) void recover();
      };
    };

    connect();
    return () => {
      left = true;
      clearTimeout(retry);
      source.close();
    };
  }, [url, start]);

  return { arrived, connection };
}
