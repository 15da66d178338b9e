import path from "node:path";
import type { Settings } from "@/lib/base/settings";
import { PrismaClient as PostgresClient } from "./generated/postgresql/client";
import { PrismaClient } from "./generated/sqlite/client";
import { postgresAdapter } from "./postgres-adapter";
import { SqliteAdapter } from "./sqlite-adapter";

/** SQLite's own limit. A filter on documents names each of the caller's teams several times over. */
const SQLITE_MAX_VALUES = 32_766;

export function sqliteFile({ dataDir }: Pick<Settings, "dataDir">): string {
  return path.join(dataDir, "keyward.db");
}

/** Both clients come from one set of models, so the SQLite client's types serve for either. */
export function connect(settings: Settings): PrismaClient {
  const transactionOptions = { maxWait: 2500, timeout: 30_000 };
  if (settings.databaseUrl === undefined) {
    return new PrismaClient({
      adapter: new SqliteAdapter(sqliteFile(settings), SQLITE_MAX_VALUES),
      transactionOptions,
    });
  }
  const adapter = postgresAdapter(settings.databaseUrl, settings.poolSize);
  return new PostgresClient({ adapter, transactionOptions }) as unknown as PrismaClient;
}
