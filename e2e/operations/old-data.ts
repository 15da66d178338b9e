import { expect } from "@playwright/test";
import { readReleased } from "@/test/released/formats";
import { withSql } from "@/test/sql";

/**
 * Fills empty data from a release's dump, and returns the credentials that open it and a reader of its tables. A dump
 * that has identities gets them from `issuer`, since a test's provider has another address on each run.
 */
export async function loadDump(format, env, issuer) {
  const provider = env.DATABASE_URL ? "postgresql" : "sqlite";
  const [dump, credentials] = [
    readReleased(format, `${provider}.sql`),
    JSON.parse(readReleased(format, `${provider}.json`)),
  ];
  await withSql(env, ({ run }) => run(issuer ? dump.replaceAll(credentials.issuer, issuer) : dump));
  // Later dumps say when they were written, and their tests set the clock instead.
  if (credentials.writtenAt === undefined) {
    await withSql(env, async ({ run }) => {
      for (const table of ["Session", "Token", "Invitation", "PasswordReset"]) {
        await run(`UPDATE "${table}" SET "expiresAt" = '2999-01-01T00:00:00.000+00:00'`);
      }
    });
  }

  const tables = [...dump.matchAll(/^CREATE TABLE (?:public\.)?"([A-Z]\w+)"/gm)].map(([, table]) => table);
  const readTables = () =>
    withSql(env, async ({ rows }) => {
      const found = {};
      for (const table of tables) found[table] = await rows(`SELECT * FROM "${table}"`);
      return found;
    });
  return { ...credentials, readTables };
}

/** Every row is still there with every value, except in the columns that an upgrade `rewrites(table, row, column)`. */
export function expectRowsKept(before, after, rewrites) {
  for (const [table, rows] of Object.entries(before)) {
    const kept = (row) => Object.fromEntries(Object.entries(row).filter(([column]) => !rewrites(table, row, column)));
    expect(rows.length, `the dump's rows of ${table}`).toBeGreaterThan(0);
    expect(after[table], table).toEqual(expect.arrayContaining(rows.map((row) => expect.objectContaining(kept(row)))));
    if (!["AuditEvent", "Upgrade"].includes(table)) expect(after[table], table).toHaveLength(rows.length);
  }
}
