import { useEffect, useRef, useState } from "react";
import { without } from "@/lib/base/lists";
import type { Sending } from "./use-sending";

/** One line of text that has left its box, with the fields that send it. */
export interface Queued {
  readonly text: string;
  readonly fields: FormData;
}

export interface Queue {
  /** Oldest first. */
  readonly unsent: readonly Queued[];
  /** The first of them has failed, and the rest wait behind it. */
  readonly halted: boolean;
  /** Adds a line, if given one, and sends all that wait. */
  readonly send: (line?: Queued) => void;
  readonly remove: (line: Queued) => void;
}

/** Sends lines one at a time, in order, however fast they are entered. */
export function useQueue(deliver: Sending["deliver"]): Queue {
  const lines = useRef<readonly Queued[]>([]);
  const isRunning = useRef(false);
  const [shown, setShown] = useState({ unsent: [] as readonly Queued[], halted: false });

  // The first is on its way. Any behind it would go with the page, unless they are halted and so kept as a draft.
  const isAtRisk = shown.unsent.length > 1 && !shown.halted;
  useEffect(() => {
    if (!isAtRisk) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isAtRisk]);

  const show = (unsent: readonly Queued[], halted: boolean): void => {
    lines.current = unsent;
    setShown({ unsent, halted: halted && unsent.length > 0 });
  };
  const run = async (): Promise<void> => {
    isRunning.current = true;
    for (let [first] = lines.current; first !== undefined; [first] = lines.current) {
      if ((await deliver(first.fields)).status !== 200) {
        show(lines.current, true);
        break;
      }
      show(lines.current.slice(1), false);
    }
    isRunning.current = false;
  };

  return {
    ...shown,
    send(line) {
      show(line ? [...lines.current, line] : lines.current, false);
      if (!isRunning.current) void run();
    },
    remove: (line) => show(without(lines.current, [line]), true),
  };
}
