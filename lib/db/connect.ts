import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { log } from "@/lib/base/log";
import type { Settings } from "@/lib/base/settings";
import { PrismaClient as PostgresClient } from "./generated/postgresql/client";
import { PrismaClient } from "./generated/sqlite/client";
import { SqliteAdapter } from "./sqlite-adapter";

const CONNECT_TIMEOUT_MS = 2000;
const LOCK_TIMEOUT_MS = 2000;
const QUERY_TIMEOUT_MS = 10_000;

export function sqliteFile({ dataDir }: Pick<Settings, "dataDir">): string {
  return path.join(dataDir, "keyward.db");
}

/** Both clients come from one set of models, so the SQLite client's types serve for either. */
export function connect(settings: Settings): PrismaClient {
  const transactionOptions = { maxWait: 2500, timeout: 30_000 };
  if (settings.databaseUrl === undefined) {
    return new PrismaClient({ adapter: new SqliteAdapter(sqliteFile(settings)), transactionOptions });
  }
  const lost = (error: Error): void => log.warn({ event: "database.connection-lost", reason: error.message });
  const adapter = new PrismaPg(
    {
      connectionString: settings.databaseUrl,
      max: settings.poolSize,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      lock_timeout: LOCK_TIMEOUT_MS,
      query_timeout: QUERY_TIMEOUT_MS,
    },
    { onPoolError: lost, onConnectionError: lost },
  );
  return new PostgresClient({ adapter, transactionOptions }) as unknown as PrismaClient;
}
