import Database from "libsql";
import pg from "pg";
import { sqliteFile } from "@/lib/db/connect";

/**
 * Runs SQL on a data folder's SQLite file or on its PostgreSQL database, with none of the app's code in between. `run`
 * takes several statements. On SQLite, foreign keys are neither checked nor followed.
 */
export async function connect({ KEYWARD_DATA_DIR, DATABASE_URL }) {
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
  other.exec("PRAGMA foreign_keys = OFF; PRAGMA busy_timeout = 5000; PRAGMA synchronous = OFF");
  return {
    run: (sql) => other.exec(sql),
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
