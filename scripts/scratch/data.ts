import { cpSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Environment } from "./environment";
import { createScratchDatabase } from "./postgres";

export interface ScratchData {
  /** The settings that point Keyward at it. */
  readonly env: Environment;
  readonly remove: () => Promise<void>;
}

/**
 * A place for data: a folder, and a database too if a PostgreSQL server is given. It is empty, or has a copy of the
 * database of `template`, which must be on the same server and not in use. It never has the template's secret.
 */
export async function createScratchData(postgres?: string, template?: Environment): Promise<ScratchData> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-e2e-"));
  const database = postgres ? await createScratchDatabase(postgres, template?.DATABASE_URL) : null;
  if (template?.KEYWARD_DATA_DIR) {
    cpSync(template.KEYWARD_DATA_DIR, folder, { recursive: true, filter: (file) => path.basename(file) !== "secret" });
  }
  return {
    env: { KEYWARD_DATA_DIR: folder, ...(database && { DATABASE_URL: database.url }) },
    async remove() {
      await database?.drop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
