import type { Readable } from "node:stream";

/** Waits until a process prints `text`. If the process ends first, the error's message is what it printed. */
export function waitForOutput(stream: Readable, text: string, ended: Promise<unknown>): Promise<void> {
  let output = "";
  return new Promise((resolve, reject) => {
    stream.on("data", function watch(chunk: Buffer) {
      output += chunk.toString();
      if (!output.includes(text)) return;
      // Keep draining the stream, or the process would stall on a full pipe.
      stream.off("data", watch).resume();
      resolve();
    });
    ended.then(() => reject(new Error(output)), reject);
  });
}
