import { createScratchData } from "@/scripts/scratch/data";
import type { Environment } from "@/scripts/scratch/environment";
import { type Server, startServer } from "@/scripts/scratch/server";

export type { Server };

interface Options {
  /** A PostgreSQL server. Without one, SQLite. */
  readonly postgres?: string;
  /** A copy of the project to serve in its place. */
  readonly root?: string;
  readonly env?: Environment;
}

/** Runs `work` against the production build, started as a user would on a new copy of the demo. */
export async function withServer<Result>(
  { postgres = "", root, env }: Options,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const data = await createScratchData(postgres);
  try {
    const server = await startServer({ ...data.env, ...env }, { root });
    return await work(server).finally(() => server.stop());
  } finally {
    await data.remove();
  }
}

/** Two servers side by side, so that requests to little data and to much can take turns. */
export function withPair<Result>(
  options: Options,
  work: (small: Server, large: Server) => Promise<Result>,
): Promise<Result> {
  return withServer(options, (small) => withServer(options, (large) => work(small, large)));
}
