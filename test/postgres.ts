import { randomUUID } from "node:crypto";
import pg from "pg";

/** The PostgreSQL server to test on, set by `npm run test:postgres`. Without one, tests use SQLite. */
export const postgresServer = process.env.KEYWARD_TEST_POSTGRES;

/** Makes an empty database on that server. The database that the server's URL names is never written to. */
export async function scratchDatabase(server = postgresServer ?? "") {
  const name = `keyward_test_${randomUUID().replaceAll("-", "")}`;
  await run(server, `CREATE DATABASE ${name}`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return { url: url.href, drop: () => run(server, `DROP DATABASE ${name} WITH (FORCE)`) };
}

async function run(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}
