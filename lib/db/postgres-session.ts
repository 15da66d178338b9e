import pg from "pg";

/** The schema that a URL names with `?schema=`. Without one Prisma uses `public`, whatever the role's search path is. */
export function schemaOf(url: string): string {
  const schema = new URL(url).searchParams.get("schema");
  return schema === null || schema === "" ? "public" : schema;
}

/** In milliseconds. The URL may give others, under the same names. */
const TIMEOUTS = {
  lock_timeout: 2000,
  statement_timeout: 8000,
  // An instance that vanishes in the middle of a write must not keep its organization locked.
  idle_in_transaction_session_timeout: 30_000,
};

/**
 * What every query relies on, as SQL. None of it is sent at connection time, where a pooler would refuse it.
 * The driver reads dates in this style alone, and Prisma stores them in UTC, whatever the server's defaults are.
 * The JIT compiler can spend seconds on a filter with many subqueries that then runs in milliseconds.
 */
export function settingsSql(url: string, scope: "SESSION" | "LOCAL", { timeouts = true } = {}): string {
  const timeoutOf = (name: string, usual: number): number =>
    Number(/^\d+/.exec(new URL(url).searchParams.get(name) ?? "")?.[0] ?? usual);
  const settings = [
    "DateStyle = 'ISO, MDY'",
    "TIME ZONE 'UTC'",
    "jit = off",
    // Prisma names the schema in its own queries. This is for raw SQL and migrations.
    `search_path = ${pg.escapeIdentifier(schemaOf(url))}`,
    ...Object.entries(TIMEOUTS).map(([name, usual]) => `${name} = ${timeouts ? timeoutOf(name, usual) : 0}`),
  ];
  return settings.map((setting) => `SET ${scope} ${setting}`).join("; ");
}

/** Sets up a new connection, whether it leads to PostgreSQL itself or to a pooler. */
export async function setUpConnection(client: pg.ClientBase, url: string): Promise<void> {
  if (await isPooled(client, url)) setUpEachTransaction(client, `BEGIN; ${settingsSql(url, "LOCAL")}`);
  else await client.query(settingsSql(url, "SESSION"));
}

/** A pooler reports a made-up process id when a client connects. `?pgbouncer=true` is for one that doesn't. */
async function isPooled(client: pg.ClientBase, url: string): Promise<boolean> {
  if (new URL(url).searchParams.get("pgbouncer") === "true") return true;
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  return rows[0]?.pid !== (client as { processID?: number }).processID;
}

type Done = (error: unknown, result?: unknown) => void;

/**
 * In transaction mode a pooler gives each transaction whichever server connection is free. Nothing outlasts
 * a transaction there: not a setting, nor a prepared statement. So each one begins with the settings,
 * a lone statement gets a transaction of its own, and no statement has a name.
 */
function setUpEachTransaction(client: pg.ClientBase, begin: string): void {
  const send = client.query.bind(client);

  async function run(query: pg.QueryConfig): Promise<unknown> {
    if (client.getTransactionStatus() !== "I") return send(query);
    const begun = await send(begin);
    if (query.text === "BEGIN") return begun;
    const result = await send(query).catch(async (error: unknown) => {
      await send("ROLLBACK").catch(() => undefined);
      throw error;
    });
    await send("COMMIT");
    return result;
  }

  // Prisma waits for the promise, and the pool passes a callback.
  const query = (statement: string | pg.QueryConfig, values?: unknown[], done?: Done): Promise<unknown> => {
    const config = typeof statement === "string" ? { text: statement } : statement;
    const result = run({ ...config, values: values ?? config.values, name: undefined });
    return done ? result.then((rows) => done(undefined, rows), done) : result;
  };
  Object.assign(client, { query });
}
