import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Readable } from "node:stream";
import { freePort } from "@/scripts/launch/listen";
import { ROOT } from "@/scripts/paths";
import { forgetSettings } from "@/test/environment";
import { postgresServer, scratchDatabase } from "@/test/postgres";

export { freePort };

// The benchmarks start their servers with this too, which is why it has types.

export type Environment = Record<string, string>;

/** An empty place for data: a folder, and a database too when the suite runs on PostgreSQL. */
export async function scratchData(postgres = postgresServer) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-e2e-"));
  const database = postgres ? await scratchDatabase(postgres) : null;
  return {
    env: { KEYWARD_DATA_DIR: folder, ...(database && { DATABASE_URL: database.url }) },
    async remove() {
      await database?.drop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Runs the real command line with only the given settings. */
export function keyward(args: string[], env: Environment, root = ROOT) {
  const child = spawn(process.execPath, [path.join(root, "bin/keyward.js"), ...args], {
    cwd: root,
    env: { ...forgetSettings({ ...process.env }), ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  return { child, output: () => output, ended: once(child, "close").then(([status]) => ({ status, output })) };
}

/** Waits for the line that gives a server's address. */
export function announcement(stdout: Readable, ended: Promise<unknown>) {
  let said = "";
  return new Promise((ready, failed) => {
    stdout.on("data", function watch(chunk: Buffer) {
      said += chunk.toString();
      if (said.includes("is ready at")) ready(stdout.off("data", watch));
    });
    void ended.then(() => failed(new Error("The server ended before it was ready.")));
  });
}

/** Starts the production build as a user would, and waits until it is ready. */
export async function startServer(settings: Environment, { root = ROOT, command = "start" } = {}) {
  const env = { PORT: String(await freePort()), ...settings };
  const { child, output, ended } = keyward([command], env, root);
  await announcement(child.stdout, ended).catch(() => {
    throw new Error(`The server ended before it was ready:\n${output()}`);
  });
  return {
    url: `http://localhost:${env.PORT}`,
    env,
    pid: child.pid,
    output,
    stop(signal: NodeJS.Signals = "SIGINT") {
      child.kill(signal);
      return ended;
    },
  };
}
