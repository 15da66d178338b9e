// Preloaded into a server by the memory benchmark. On SIGUSR2 it collects garbage and prints what is left.
import { readdirSync } from "node:fs";

process.on("SIGUSR2", () => {
  globalThis.gc?.();
  const { heapUsed, rss } = process.memoryUsage();
  const peak = process.resourceUsage().maxRSS * 1024;
  console.log(
    `probe ${JSON.stringify({ heap: heapUsed, resident: rss, peak, descriptors: readdirSync("/dev/fd").length })}`,
  );
});
