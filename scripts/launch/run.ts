import { spawn } from "node:child_process";
import { once } from "node:events";
import { SetupError } from "@/lib/base/settings";
import { inPackage, inRoot } from "../paths";

interface Options {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Show its output only if it fails. */
  readonly quiet?: boolean;
}

/** On Windows npm and npx are batch files, which only cmd can run. */
export function commandLine(command: string, args: readonly string[]): [string, readonly string[]] {
  const isBatchFile = process.platform === "win32" && ["npm", "npx"].includes(command);
  return isBatchFile ? ["cmd", ["/d", "/c", command, ...args]] : [command, args];
}

/** Runs a program to its end, and ends it if this process is told to stop first. Returns its output if it was quiet. */
export async function run(
  what: string,
  command: string,
  args: readonly string[],
  { cwd = inRoot(), env, quiet }: Options = {},
): Promise<string> {
  const child = spawn(...commandLine(command, args), {
    cwd,
    env,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => output.push(chunk));
  const stop = (): void => void child.kill();
  process.on("SIGINT", stop).on("SIGTERM", stop);
  try {
    const [status] = (await once(child, "close")) as [number | null];
    if (child.killed) throw new SetupError("Stopped.");
    if (status !== 0) throw new SetupError(`${Buffer.concat(output).toString()}${what} failed.`);
    return Buffer.concat(output).toString();
  } finally {
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}

/** Runs a script from an installed package. */
export function runTool(what: string, script: string, args: readonly string[], options?: Options): Promise<string> {
  return run(what, process.execPath, [inPackage(script), ...args], options);
}
