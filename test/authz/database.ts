import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { SqliteAdapter } from "@/lib/db/sqlite-adapter";
import { diffModels } from "@/scripts/database/diff";
import { generateClient } from "@/scripts/database/generate";
import { schemaFor } from "@/scripts/database/schema";
import { postgresServer, scratchDatabase } from "../postgres";

/** An empty database with the tables of ./schema.prisma, and a client generated for it. */
export async function openDatabase() {
  const provider = postgresServer ? "postgresql" : "sqlite";
  const models = readFileSync(path.join(import.meta.dirname, "schema.prisma"), "utf8");
  const generated = path.join(import.meta.dirname, "generated");
  mkdirSync(generated, { recursive: true });
  const folder = mkdtempSync(path.join(generated, `${provider}-`));
  writeFileSync(path.join(folder, "schema.prisma"), schemaFor(provider, models));
  generateClient(path.join(folder, "schema.prisma"));
  const { PrismaClient } = await import(path.join(folder, "client/client.ts"));

  const scratch = postgresServer ? await scratchDatabase() : undefined;
  const adapter = scratch ? new PrismaPg(scratch.url) : new SqliteAdapter(path.join(folder, "test.db"));
  const connection = await adapter.connect();
  await connection.executeScript(await diffModels(provider, null, models));
  await connection.dispose();

  const prisma = new PrismaClient({ adapter });
  const close = async () => {
    await prisma.$disconnect();
    await scratch?.drop();
    rmSync(folder, { recursive: true });
  };
  return { prisma, close };
}

/** Replaces every row. Tables are given parents first. */
export async function fill(prisma, tables) {
  for (const table of ["share", "doc", "project", "seat", "team"]) await prisma[table].deleteMany();
  for (const [table, data] of Object.entries(tables)) await prisma[table].createMany({ data });
}
