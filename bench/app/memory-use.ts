import { setTimeout as sleep } from "node:timers/promises";
import type { Target } from "../table";
import type { Server } from "./servers";

const MB = 1e6;

/** The settings for a server that `usageOf` can ask. */
export const WITH_PROBE = { NODE_OPTIONS: `--expose-gc --import ${new URL("probe.js", import.meta.url).href}` };

export interface Usage {
  readonly heap: number;
  readonly resident: number;
  readonly peak: number;
  readonly descriptors: number;
}

export async function usageOf({ pid = NaN, output }: Server): Promise<Usage> {
  const from = output().length;
  process.kill(pid, "SIGUSR2");
  for (let waited = 0; waited < 300; waited++) {
    await sleep(100);
    const line = /^probe (.*)\n/m.exec(output().slice(from))?.[1];
    if (line !== undefined) return JSON.parse(line) as Usage;
  }
  throw new Error("The server did not report its memory.");
}

export function megabytes(bytes: number): string {
  return `${(bytes / MB).toFixed(0)} MB`;
}

export function staysSmall(peak: number): Target {
  return { text: `resident size under 500 MB: ${megabytes(peak)} at its peak`, met: peak < 500 * MB };
}
