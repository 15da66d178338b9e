import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { runTool } from "../launch/run";

/** The benchmarks write gigabytes, so they get a temporary folder that is removed even if they are interrupted. */
export async function bench(tables: readonly string[]): Promise<void> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-bench-"));
  // PostgreSQL may run as another user, who needs to traverse this folder.
  chmodSync(folder, 0o711);
  try {
    const env = { ...process.env, TMPDIR: folder };
    await runTool("A benchmark or its target", "tsx/dist/cli.mjs", ["bench/index.ts", ...tables], { env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
