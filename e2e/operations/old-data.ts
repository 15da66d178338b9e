import Database from "libsql";
import pg from "pg";
import { sqliteFile } from "@/lib/db/connect";
import { readReleased } from "@/test/released/formats";

/** Runs SQL on a data folder's SQLite file or on its PostgreSQL database, with none of the app's code in between. */
async function connect({ KEYWARD_DATA_DIR, DATABASE_URL }) {
  if (DATABASE_URL) {
    const other = new pg.Client(DATABASE_URL);
    await other.connect();
    return {
      run: (sql) => other.query(sql),
      rows: async (sql) => (await other.query(sql)).rows,
      close: () => other.end(),
    };
  }
  const other = new Database(sqliteFile({ dataDir: KEYWARD_DATA_DIR }));
  return {
    run: (sql) => other.exec(`PRAGMA foreign_keys = OFF; ${sql}`),
    rows: (sql) => other.prepare(sql).all(),
    close: () => other.close(),
  };
}

export async function withSql(env, work) {
  const sql = await connect(env);
  try {
    return await work(sql);
  } finally {
    await sql.close();
  }
}

/** Fills empty data from a release's dump, and returns the credentials that open it and a reader of its tables. */
export async function loadDump(format, env) {
  const provider = env.DATABASE_URL ? "postgresql" : "sqlite";
  const dump = readReleased(format, `${provider}.sql`);
  await withSql(env, ({ run }) => run(dump));
  await withSql(env, async ({ run }) => {
    for (const table of ["Session", "Token", "Invitation", "PasswordReset"]) {
      await run(`UPDATE "${table}" SET "expiresAt" = '2999-01-01T00:00:00.000+00:00'`);
    }
  });

  const tables = [...dump.matchAll(/^CREATE TABLE (?:public\.)?"([A-Z]\w+)"/gm)].map(([, table]) => table);
  const readTables = () =>
    withSql(env, async ({ rows }) => {
      const found = {};
      for (const table of tables) found[table] = await rows(`SELECT * FROM "${table}" ORDER BY 1, 2`);
      return found;
    });
  return { ...JSON.parse(readReleased(format, `${provider}.json`)), readTables };
}
