import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapter, SqlMigrationAwareDriverAdapterFactory } from "@prisma/driver-adapter-utils";
import type { MigrationList } from "@prisma/schema-engine-wasm";
import pg from "pg";
import type { Settings } from "@/lib/base/settings";
import { sqliteFile } from "@/lib/db/connect";
import { SESSION_SETTINGS } from "@/lib/db/postgres-adapter";
import { SqliteAdapter } from "@/lib/db/sqlite-adapter";
import { NO_FILTERS, schemaEngine } from "./engine";
import { type Provider, migrationsFolder, schemaFor } from "./schema";

type Location = Pick<Settings, "dataDir" | "databaseUrl">;

/** Applies the migrations that the database lacks, and returns their names. */
export async function migrate(location: Location): Promise<string[]> {
  const provider = location.databaseUrl === undefined ? "sqlite" : "postgresql";
  const factory =
    location.databaseUrl === undefined
      ? new SqliteAdapter(sqliteFile(location))
      : new PrismaPg({ connectionString: location.databaseUrl, ...SESSION_SETTINGS });
  const adapter = await factory.connect();
  try {
    if (adapter.provider === "postgres") {
      const pool = (adapter as SqlDriverAdapter & { underlyingDriver(): pg.Pool }).underlyingDriver();
      // The adapter would split a script at each semicolon, even within a function. Sent whole, it is also atomic.
      adapter.executeScript = async (script) => {
        await pool.query(script);
      };
    } else {
      await adapter.executeScript("PRAGMA journal_mode = WAL");
    }
    const connected: SqlMigrationAwareDriverAdapterFactory = {
      provider: factory.provider,
      adapterName: factory.adapterName,
      connect: () => Promise.resolve(adapter),
      connectToShadowDb: () => Promise.reject(new Error("Applying migrations needs no shadow database.")),
    };
    const engine = await schemaEngine(connected, schemaFor(provider));
    const applied = await engine.applyMigrations({ migrationsList: listMigrations(provider), filters: NO_FILTERS });
    return applied.appliedMigrationNames;
  } finally {
    await adapter.dispose();
  }
}

export function listMigrations(provider: Provider): MigrationList {
  const baseDir = migrationsFolder(provider);
  const read = (...parts: readonly string[]): string => readFileSync(path.join(baseDir, ...parts), "utf8");
  const names = readdirSync(baseDir).filter((name) => /^\d/.test(name));
  return {
    baseDir,
    lockfile: { path: "migration_lock.toml", content: read("migration_lock.toml") },
    shadowDbInitScript: "",
    migrationDirectories: names.sort().map((name) => ({
      path: name,
      migrationFile: { path: "migration.sql", content: { tag: "ok", value: read(name, "migration.sql") } },
    })),
  };
}

/** Lets one instance at a time prepare a PostgreSQL database. The lock ends with its connection. */
export async function exclusively<Result>({ databaseUrl }: Location, work: () => Promise<Result>): Promise<Result> {
  if (databaseUrl === undefined) return work();
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 5000 });
  await client.connect();
  try {
    await client.query("SELECT pg_advisory_lock(hashtext('keyward.prepare'))");
    return await work();
  } finally {
    await client.end();
  }
}
