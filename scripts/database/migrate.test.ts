import { mkdtempSync, readFileSync } from "node:fs";
import path from "node:path";
import { createClient } from "@libsql/client";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readSettings } from "@/lib/base/settings";
import { connect, sqliteFile } from "@/lib/db/connect";
import { postgresServer, scratchDatabase } from "@/test/postgres";
import { inRoot } from "../paths";
import { diffModels } from "./diff";
import { listMigrations, migrate } from "./migrate";
import { readModels } from "./schema";

// Tables, columns, indexes and foreign keys, whatever order they were made in. The schema cannot express triggers.
const CATALOGUE = {
  sqlite: [
    `SELECT t.name AS tbl, c.name, c.type, c."notnull", c.dflt_value, c.pk
     FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'`,
    `SELECT t.name AS tbl, i.name, i."unique", i.partial, c.seqno, c.name AS col, c."desc"
     FROM sqlite_master t, pragma_index_list(t.name) i, pragma_index_xinfo(i.name) c WHERE t.type = 'table'`,
    `SELECT t.name AS tbl, k."table", k.seq, k."from", k."to", k.on_update, k.on_delete
     FROM sqlite_master t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table'`,
  ],
  postgresql: [
    `SELECT table_name AS tbl, column_name, udt_name, datetime_precision, is_nullable, column_default
     FROM information_schema.columns WHERE table_schema = 'public'`,
    `SELECT tablename AS tbl, indexdef FROM pg_indexes WHERE schemaname = 'public'`,
    `SELECT conrelid::regclass::text AS tbl, conname, pg_get_constraintdef(oid)
     FROM pg_constraint WHERE connamespace = 'public'::regnamespace`,
  ],
};

async function emptyDatabase(provider) {
  const dataDir = mkdtempSync(path.join(process.env.KEYWARD_DATA_DIR, "database-"));
  if (provider === "sqlite") {
    // A connection for each use, as this driver leaves a statement half run until it is garbage collected.
    const once = (use) => {
      const client = createClient({ url: `file:${sqliteFile({ dataDir })}` });
      return use(client).finally(() => client.close());
    };
    return {
      settings: readSettings({ KEYWARD_DATA_DIR: dataDir }),
      script: (sql) => once((client) => client.executeMultiple(sql)),
      query: (sql) => once((client) => client.execute(sql)),
      close: () => undefined,
    };
  }
  const { url, drop } = await scratchDatabase();
  const client = new pg.Client(url);
  await client.connect();
  const query = (sql) => client.query(sql);
  return { settings: readSettings({ DATABASE_URL: url }), script: query, query, close: () => client.end().then(drop) };
}

const names = (provider) => listMigrations(provider).migrationDirectories.map((migration) => migration.path);

test("both databases have the same migrations, and the last was made from the present models", async () => {
  expect(names("postgresql")).toEqual(names("sqlite"));
  const migrated = readFileSync(inRoot("prisma/migrations/migrated-models.txt"), "utf8");
  expect(await diffModels("postgresql", migrated, readModels())).not.toMatch(/^(CREATE|ALTER|DROP) /m);
});

describe.each(postgresServer ? ["sqlite", "postgresql"] : ["sqlite"])("on %s", (provider) => {
  let migrated, fromSchema, applied, prisma;

  beforeAll(async () => {
    [migrated, fromSchema] = [await emptyDatabase(provider), await emptyDatabase(provider)];
    applied = await migrate(migrated.settings);
    await fromSchema.script(await diffModels(provider, null, readModels()));
    prisma = connect(migrated.settings);
  });

  afterAll(async () => {
    await prisma?.$disconnect();
    await migrated?.close();
    await fromSchema?.close();
  });

  test("each migration is applied once", async () => {
    expect(applied).toEqual(names(provider));
    expect(await migrate(migrated.settings)).toEqual([]);
  });

  test("the migrations build exactly what the schema describes", async () => {
    for (const sql of CATALOGUE[provider]) {
      const read = async (database) => {
        const { rows } = await database.query(sql);
        return rows
          .filter(({ tbl }) => tbl !== "_prisma_migrations")
          .map((row) => JSON.stringify(row))
          .sort();
      };
      const expected = await read(fromSchema);
      expect(expected.join()).toContain("Product");
      expect(await read(migrated)).toEqual(expected);
    }
  });

  // PostgreSQL plans from statistics, and SQLite from the indexes alone.
  test.runIf(provider === "sqlite").each([
    ["Participant", "roomId"],
    ["Message", "roomId"],
    ["Statement", "accountId"],
    ["TeamMember", "teamId"],
  ])("a tenant's %s rows are found by %s, and not by reading them all", async (table, parent) => {
    const parents = Array.from({ length: 26 }, (_, at) => `'${at}'`);
    const query = `SELECT * FROM "${table}" WHERE "orgId" = 'acme' AND "${parent}" IN (${parents})`;
    const { rows } = await migrated.query(`EXPLAIN QUERY PLAN ${query}`);
    expect(rows.map(({ detail }) => detail)).toEqual([expect.stringContaining(`${parent}=?`)]);
  });

  describe("the audit log", () => {
    const record = (outsider) =>
      prisma.auditEvent.create({
        data: { orgId: "acme", kind: "access", action: "a", target: "t", detail: "", search: "", outsider },
      });

    test.each([
      ["an update", false, `UPDATE "AuditEvent" SET "detail" = 'edited'`],
      ["an update of an outsider's row", true, `UPDATE "AuditEvent" SET "detail" = 'edited'`],
      ["marking a row as an outsider's", false, `UPDATE "AuditEvent" SET "outsider" = true`],
      ["a delete", false, `DELETE FROM "AuditEvent"`],
    ])("refuses %s", async (_, outsider, sql) => {
      const row = await record(outsider);
      await expect(migrated.query(`${sql} WHERE "id" = '${row.id}'`)).rejects.toThrow("append-only");
      expect(await prisma.auditEvent.findUnique({ where: { id: row.id } })).toEqual(row);
    });

    test("refuses to be emptied", async () => {
      await record(false);
      const sql = provider === "sqlite" ? `DELETE FROM "AuditEvent"` : `TRUNCATE "AuditEvent" CASCADE`;
      await expect(migrated.query(sql)).rejects.toThrow("append-only");
    });

    test("lets an outsider's row be pruned", async () => {
      const { id } = await record(true);
      expect(await prisma.auditEvent.deleteMany({ where: { id } })).toEqual({ count: 1 });
    });
  });
});
