import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Environment } from "./environment";
import { createScratchDatabase } from "./postgres";

export interface ScratchData {
  /** The settings that point Keyward at it. */
  readonly env: Environment;
  readonly remove: () => Promise<void>;
}

/** An empty place for data: a folder, and a database too if a PostgreSQL server is given. */
export async function createScratchData(postgres?: string): Promise<ScratchData> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-e2e-"));
  const database = postgres ? await createScratchDatabase(postgres) : null;
  return {
    env: { KEYWARD_DATA_DIR: folder, ...(database && { DATABASE_URL: database.url }) },
    async remove() {
      await database?.drop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
