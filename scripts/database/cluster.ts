import { type SpawnOptionsWithoutStdio, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { newSecret } from "@/lib/base/secrets";
import { SetupError } from "@/lib/base/settings";
import { freePort } from "../launch/listen";
import { waitForOutput } from "../launch/output";
import { canInstallFromDebian, installFromDebian, onPath } from "../launch/programs";

const DEBIAN = "/usr/lib/postgresql";

export interface Cluster {
  readonly url: string;
  /** Ends the server as a crash would, with no checkpoint. */
  readonly crash: () => Promise<unknown>;
  readonly restart: () => Promise<unknown>;
}

/** Runs `work` on a PostgreSQL server of its own, on loopback, and removes the server afterwards. */
export async function withCluster<Result>(
  work: (cluster: Cluster) => Promise<Result>,
  { tls = false, fsync = true } = {},
): Promise<Result> {
  const programs = await ensurePostgres();
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-postgres-"));
  try {
    const owner = unprivileged();
    const options = { ...owner, cwd: folder, env: { ...process.env, LC_ALL: "C" } };
    const password = newSecret();
    writeFileSync(path.join(folder, "password"), password, { mode: 0o600 });
    if (owner) for (const file of [folder, path.join(folder, "password")]) chownSync(file, owner.uid, owner.gid);
    const setup = ["--username=postgres", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"];
    execFileSync(path.join(programs, "initdb"), [...setup, "data"], { ...options, stdio: "pipe" });
    if (tls) {
      const request =
        "req -x509 -newkey rsa:2048 -nodes -subj /CN=unknown -keyout data/server.key -out data/server.crt";
      execFileSync("openssl", request.split(" "), { ...options, stdio: "pipe" });
      appendFileSync(path.join(folder, "data/postgresql.conf"), "ssl = on\n");
    }
    // Only a crash of the machine would lose anything by this, and tests create and copy many databases.
    if (!fsync) appendFileSync(path.join(folder, "data/postgresql.conf"), "fsync = off\n");

    const port = await freePort();
    const start = (): Promise<Cluster["crash"]> => serve(programs, port, options);
    let crash = await start();
    return await work({
      url: `postgresql://postgres:${password}@127.0.0.1:${port}/postgres`,
      crash: () => crash(),
      restart: async () => (crash = await start()),
    }).finally(() => crash());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Starts the server, and returns the function that ends it. */
async function serve(programs: string, port: number, options: SpawnOptionsWithoutStdio): Promise<Cluster["crash"]> {
  const address = ["-h", "127.0.0.1", "-p", String(port), "-k", ""];
  const server = spawn(path.join(programs, "postgres"), ["-D", "data", ...address], options);
  const ended = once(server, "close");
  await waitForOutput(server.stderr, "is ready to accept connections", ended).catch((error: unknown) => {
    throw new SetupError(`${(error as Error).message.trim()}\nPostgreSQL did not start.`);
  });
  return () => {
    server.kill("SIGQUIT");
    return ended;
  };
}

/** PostgreSQL refuses to run as root. */
export function unprivileged(): { uid: number; gid: number } | undefined {
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

/** The folder of PostgreSQL's server programs. Debian keeps them off the PATH. */
async function ensurePostgres(): Promise<string> {
  const find = (): string | undefined =>
    onPath("initdb") ??
    (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
      .sort((left, right) => Number(right) - Number(left))
      .map((version) => path.join(DEBIAN, version, "bin/initdb"))
      .find((file) => existsSync(file));

  if (find() === undefined && canInstallFromDebian()) await installFromDebian("postgresql");
  const initdb = find();
  if (initdb === undefined) throw new SetupError("This needs PostgreSQL, so install it and put initdb on the PATH.");
  return path.dirname(realpathSync(initdb));
}
