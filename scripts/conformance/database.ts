import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Where } from "@/lib/authz";
import { SqliteAdapter } from "@/lib/db/sqlite-adapter";
import { diffModels } from "../database/diff";
import { generateClient } from "../database/generate";
import { inRoot } from "../paths";

export interface StoredRecord {
  readonly id: string;
  readonly tenant: string;
  readonly department: string;
  readonly owner: string;
}

/** The part of the generated client that is used. It is made at run time, so its own types are not there to import. */
export interface Table {
  createMany(query: { data: readonly StoredRecord[] }): Promise<unknown>;
  findUnique(query: { where: { id: string } }): Promise<StoredRecord | null>;
  findMany(query: { where: Where; orderBy: object; take: number }): Promise<StoredRecord[]>;
}

interface Generated {
  readonly PrismaClient: new (options: object) => { record: Table; $disconnect(): Promise<void> };
}

/** Gives `work` an empty SQLite database with a Prisma client for ./schema.prisma, and removes both afterwards. */
export async function withTable<Result>(work: (table: Table) => Promise<Result>): Promise<Result> {
  const models = readFileSync(inRoot("scripts/conformance/schema.prisma"), "utf8");
  // Within the project, where the client can find Prisma's runtime.
  mkdirSync(inRoot("scripts/conformance/generated"), { recursive: true });
  const folder = mkdtempSync(inRoot("scripts/conformance/generated/run-"));
  try {
    writeFileSync(path.join(folder, "schema.prisma"), models);
    generateClient(path.join(folder, "schema.prisma"));
    const adapter = new SqliteAdapter(path.join(folder, "records.db"));
    const connection = await adapter.connect();
    await connection.executeScript(await diffModels("sqlite", null, models));
    await connection.dispose();

    const { PrismaClient } = (await import(pathToFileURL(path.join(folder, "client/client.ts")).href)) as Generated;
    const prisma = new PrismaClient({ adapter });
    return await work(prisma.record).finally(() => prisma.$disconnect());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
