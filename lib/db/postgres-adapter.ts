import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/lib/base/log";
import { digest } from "@/lib/base/secrets";

/**
 * SQL that starts with this is planned once on each connection. It suits a lookup by keys. A list
 * is planned each time, as its best plan depends on how much the caller sees.
 */
export const PLAN_ONCE = "/* plan once */";

export function postgresAdapter(url: string, poolSize: number): PrismaPg {
  const lost = (error: Error): void => log.warn({ event: "database.connection-lost", reason: error.message });
  return new PrismaPg(openPool(url, poolSize), {
    disposeExternalPool: true,
    onPoolError: lost,
    onConnectionError: lost,
    // The driver takes an empty name as none.
    statementNameGenerator: ({ sql }) => (sql.startsWith(PLAN_ONCE) ? digest(sql).slice(0, 32) : ""),
  });
}

/**
 * The driver reads dates in this style alone, and Prisma stores them in UTC, whatever the server's defaults are.
 * The JIT compiler can spend seconds on a filter with many subqueries that then runs in milliseconds.
 */
export const SESSION_SETTINGS: pg.PoolConfig = {
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does wait for it, though its types say not
  onConnect: (client) => client.query("SET DateStyle = 'ISO, MDY'; SET TIME ZONE 'UTC'; SET jit = off"),
};

export function openPool(url: string, size: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    ...SESSION_SETTINGS,
    connectionTimeoutMillis: 2000,
    lock_timeout: 2000,
    statement_timeout: 8000,
    // For a server that has gone silent, and so cannot enforce the limit above.
    query_timeout: 10_000,
    // An instance that vanishes in the middle of a write must not keep its organization locked.
    idle_in_transaction_session_timeout: 30_000,
  });
  // A rollback that timed out leaves its transaction open, and the next request would commit it.
  return pool.on("release", (_error, client) => {
    if (client.getTransactionStatus() !== "I") void (client as pg.PoolClient & pg.Client).end();
  });
}
