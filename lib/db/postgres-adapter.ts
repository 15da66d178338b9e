import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/lib/base/log";
import { digest } from "@/lib/base/secrets";
import { schemaOf, setUpConnection } from "./postgres-session";

/**
 * SQL that starts with this becomes a prepared statement on direct connections, which suits a lookup by key. Lists are
 * planned each time, because their best plan depends on how much the caller sees.
 */
export const PLAN_ONCE = "/* plan once */";

export function postgresAdapter(url: string, poolSize: number): PrismaPg {
  const lost = (error: Error): void => log.warn({ event: "database.connection-lost", reason: error.message });
  return new PrismaPg(openPool(url, poolSize), {
    schema: schemaOf(url),
    disposeExternalPool: true,
    onPoolError: lost,
    onConnectionError: lost,
    // The driver takes an empty name as none.
    statementNameGenerator: ({ sql }) => (sql.startsWith(PLAN_ONCE) ? digest(sql).slice(0, 32) : ""),
  });
}

export function openPool(url: string, size: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does wait for it, though its types say not
    onConnect: (client) => setUpConnection(client, url),
    connectionTimeoutMillis: 2000,
    // For a server that has stopped responding, and so can't enforce its own timeouts.
    query_timeout: 10_000,
  });
  // A rollback that timed out leaves its transaction open, and the next request would commit it.
  return pool.on("release", (_error, client) => {
    if (client.getTransactionStatus() !== "I") void (client as pg.PoolClient & pg.Client).end();
  });
}
