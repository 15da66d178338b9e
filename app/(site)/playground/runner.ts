import type { Opened } from "@/lib/playground/link";
import { type Result, TOO_SLOW } from "@/lib/playground/report";

/** The sandbox stops a loop by itself. This is for what it can't interrupt, such as parsing. */
const PATIENCE_MS = 6000;

const NO_WORKER = "The sandbox could not be started. Check your connection, and edit the code to try again.";

export interface Runner {
  /** Runs this code next, in place of any that is still waiting. */
  run(job: Opened): void;
  stop(): void;
}

export function createRunner(onResult: (job: Opened, result: Result) => void): Runner {
  let worker: Worker | undefined;
  let running: Opened | undefined;
  let waiting: Opened | undefined;
  let timer: number | undefined;

  function startNext(): void {
    if (running || !waiting) return;
    [running, waiting] = [waiting, undefined];
    (worker ??= startWorker()).postMessage(running);
  }

  function finish(result: Result): void {
    clearTimeout(timer);
    if (running) onResult(running, result);
    running = undefined;
    startNext();
  }

  function stop(): void {
    clearTimeout(timer);
    worker?.terminate();
    worker = undefined;
  }

  function giveUp(message: string): void {
    stop();
    finish({ fault: { message } });
  }

  function startWorker(): Worker {
    const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    started.onerror = () => giveUp(NO_WORKER);
    started.onmessage = ({ data }: MessageEvent<"started" | Result>) => {
      if (data === "started") timer = window.setTimeout(() => giveUp(TOO_SLOW), PATIENCE_MS);
      else finish(data);
    };
    return started;
  }

  return {
    run(job) {
      waiting = job;
      startNext();
    },
    stop,
  };
}
