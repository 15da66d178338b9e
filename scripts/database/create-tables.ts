import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import { diffModels } from "./diff";

/** What `prisma db push` does to a new SQLite file, without the engine that it would have to download. */
export async function createTables(schemaFile: string, databaseFile: string): Promise<void> {
  const client = createClient({ url: pathToFileURL(databaseFile).href });
  try {
    await client.executeMultiple(await diffModels("sqlite", null, readFileSync(schemaFile, "utf8")));
  } finally {
    client.close();
  }
}
