import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Readable } from "node:stream";
import { freePort } from "../launch/listen";
import { waitForOutput } from "../launch/output";
import { ROOT } from "../paths";
import { type Environment, forgetSettings } from "./environment";

export interface Ending {
  readonly status: number | null;
  readonly output: string;
}

export interface Command {
  readonly child: ChildProcessWithoutNullStreams;
  /** All that it has printed so far. */
  readonly output: () => string;
  readonly ended: Promise<Ending>;
}

export interface Server {
  readonly url: string;
  readonly env: Environment;
  readonly pid: number | undefined;
  readonly output: () => string;
  stop(signal?: NodeJS.Signals): Promise<Ending>;
}

/** Runs the real command line with only the given settings. */
export function keyward(args: string[], env: Environment, root = ROOT): Command {
  const child = spawn(process.execPath, [path.join(root, "bin/keyward.js"), ...args], {
    cwd: root,
    env: { ...forgetSettings({ ...process.env }), ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  const ended = once(child, "close").then(([status]) => ({ status: status as number | null, output }));
  return { child, output: () => output, ended };
}

/** Waits for the line that gives a server's address. */
export function announcement(stdout: Readable, ended: Promise<unknown>): Promise<unknown> {
  return waitForOutput(stdout, "is ready at", ended).catch(() => {
    throw new Error("The server ended before it was ready.");
  });
}

/** Starts the production build as a user would, and waits until it is ready. */
export async function startServer(settings: Environment, { root = ROOT, command = "start" } = {}): Promise<Server> {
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
    stop(signal = "SIGINT") {
      child.kill(signal);
      return ended;
    },
  };
}
