import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { SetupError } from "@/lib/base/settings";
import { inRoot } from "../paths";
import { diffModels } from "./diff";
import { PROVIDERS, migrationsFolder, readModels } from "./schema";

/** The models as the last migration left them. */
const MIGRATED = inRoot("prisma/migrations/migrated-models.txt");

/** Writes a migration for each database from what has changed in the schema, and returns the files. */
export async function newMigration(name: string): Promise<string[]> {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) throw new SetupError("Name the migration in lower case, such as add_invoices.");
  const before = existsSync(MIGRATED) ? readFileSync(MIGRATED, "utf8") : null;
  const models = readModels();
  if (before === models) throw new SetupError("prisma/schema.prisma has not changed since the last migration.");

  const folder = `${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`;
  const files: string[] = [];
  for (const provider of PROVIDERS) {
    const file = path.join(migrationsFolder(provider), folder, "migration.sql");
    const sql = await diffModels(provider, before, models);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, sql);
    files.push(path.relative(inRoot(), file));
  }
  writeFileSync(MIGRATED, models);
  return files;
}
