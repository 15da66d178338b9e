import { randomUUID } from "node:crypto";
import pg from "pg";

export interface ScratchDatabase {
  readonly url: string;
  drop(): Promise<void>;
}

/**
 * Makes a database on a server, empty or as a copy of the one at the URL `template`. The database that the server's URL
 * names is never written to.
 */
export async function createScratchDatabase(server: string, template?: string): Promise<ScratchDatabase> {
  const name = `keyward_test_${randomUUID().replaceAll("-", "")}`;
  const from = template ? `TEMPLATE ${pg.escapeIdentifier(new URL(template).pathname.slice(1))}` : "";
  await run(server, `CREATE DATABASE ${name} ${from}`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return { url: url.href, drop: () => run(server, `DROP DATABASE ${name} WITH (FORCE)`) };
}

async function run(url: string, sql: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}
