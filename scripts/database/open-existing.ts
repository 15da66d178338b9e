import { existsSync } from "node:fs";
import { SetupError, settings } from "@/lib/base/settings";
import { sqliteFile } from "@/lib/db/connect";
import { prisma } from "@/lib/db/prisma";

/** A mistyped KEYWARD_DATA_DIR must not quietly become a new, empty database. */
export async function openExisting(): Promise<void> {
  const config = settings();
  if (config.databaseUrl === undefined && !existsSync(sqliteFile(config))) {
    throw new SetupError(
      `There is no database in ${config.dataDir}; set KEYWARD_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  await prisma()
    .user.count()
    .catch(() => {
      throw new SetupError("The database cannot be read; check its address, and start Keyward once to migrate it.");
    });
}
