import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { ROOT, inRoot } from "../paths";
import { schemaFor } from "./schema";

/** Runs `prisma generate`, which requires a path to the native engine although it never runs it. */
export function generateClient(schemaFile: string, cwd = ROOT): void {
  const cli = createRequire(import.meta.url).resolve("prisma/build/index.js");
  execFileSync(process.execPath, [cli, "generate", "--schema", schemaFile], {
    cwd,
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    stdio: "pipe",
  });
}

/** Writes a Prisma client for each database under lib/db/generated. */
export function generateClients(): void {
  const derived = inRoot("prisma/generated/postgresql.prisma");
  mkdirSync(inRoot("prisma/generated"), { recursive: true });
  const models = schemaFor("postgresql")
    .replace("../lib/db/generated/sqlite", "../../lib/db/generated/postgresql")
    // What it writes is the same for both databases.
    .replace(/generator authz \{[^}]*\}/, "");
  writeFileSync(derived, models);
  generateClient(inRoot("prisma/schema.prisma"));
  generateClient(derived);
}
