import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { openPool } from "@/lib/db/postgres-adapter";
import { SqliteAdapter } from "@/lib/db/sqlite-adapter";
import { schemaFor } from "@/scripts/database/schema";
import { inRoot } from "@/scripts/paths";
import { postgresServer, scratchDatabase } from "../postgres";
import { prismaVersion } from "./other-prisma";
import { AUTHZ_PROVIDER, forThisPrisma, prismaGenerate } from "./prisma-generate";

const provider = postgresServer ? "postgresql" : "sqlite";

/** Besides the schema and Prisma's version, these decide what is generated. */
const GENERATORS = [
  "lib/authz-prisma/generator.mjs",
  "lib/authz-prisma/find-client.mjs",
  "lib/authz-prisma/describe-models.mjs",
  "lib/authz-prisma/describe-hierarchy.mjs",
];

/** The folder that holds a schema's client, its facts and its tables. It is generated once, and kept for later runs. */
export async function generatedFor(schemaFile, edit = (models) => models) {
  const models = edit(readFileSync(path.join(import.meta.dirname, schemaFile), "utf8"));
  const sources = [models, prismaVersion, ...GENERATORS.map((file) => readFileSync(inRoot(file), "utf8"))];
  const hash = createHash("sha256").update(sources.join()).digest("hex").slice(0, 12);
  const folder = path.join(import.meta.dirname, "generated", `${provider}-${hash}`);
  if (existsSync(folder)) return folder;

  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const schema = schemaFor(provider, models).replace("node lib/authz-prisma/generator.mjs", AUTHZ_PROVIDER);
  writeFileSync(path.join(draft, "schema.prisma"), forThisPrisma(schema));
  prismaGenerate(["--schema", path.join(draft, "schema.prisma")]);
  const { diffModels } = await import("@/scripts/database/diff");
  writeFileSync(path.join(draft, "tables.sql"), await diffModels(provider, null, models));
  try {
    renameSync(draft, folder);
  } catch (error) {
    // Another test file may have finished first.
    if (!existsSync(folder)) throw error;
    rmSync(draft, { recursive: true });
  }
  return folder;
}

/**
 * An empty database with the tables of a schema in this folder, and a client generated for it. `models` edits the
 * schema. `tables` edits the list of statements that create the tables, for what a Prisma schema can't say.
 * `adapterSchema` is the `schema` option of PostgreSQL's adapter.
 */
export async function openDatabase(
  schemaFile = "schema.prisma",
  { models, tables = (sql) => sql, adapterSchema } = {},
) {
  const folder = await generatedFor(schemaFile, models);
  const { Prisma, PrismaClient } = await import(path.join(folder, "client/client.ts"));
  const { schema } = await import(path.join(folder, "authz/schema.ts"));

  const scratch = postgresServer ? await scratchDatabase() : undefined;
  const adapter = scratch
    ? new PrismaPg(openPool(scratch.url, 10), { disposeExternalPool: true, schema: adapterSchema })
    : new SqliteAdapter(":memory:");
  const hooks = intercept(adapter);
  const prisma = new PrismaClient({ adapter });
  const statements = readFileSync(path.join(folder, "tables.sql"), "utf8").split(";");
  const inSchema = adapterSchema
    ? [`CREATE SCHEMA ${adapterSchema}`, `SET LOCAL search_path = ${adapterSchema}, public`]
    : [];
  const create = async (transaction) => {
    for (const statement of [...inSchema, ...tables(statements)]) {
      if (statement.trim()) await transaction.$executeRawUnsafe(statement);
    }
  };
  await prisma.$transaction(create, { timeout: 60_000 });
  const close = async () => {
    await prisma.$disconnect();
    await scratch?.drop();
  };
  /** Another client on the same connection, with further options. */
  const clientWith = (options) => new PrismaClient({ adapter, ...options });
  return { prisma, Prisma, schema, hooks, clientWith, close };
}

/** Set `afterSelect` on the result, and it is awaited after each SELECT that runs outside a transaction. */
function intercept(adapter) {
  const hooks = {};
  const connect = adapter.connect.bind(adapter);
  const open = async () => {
    const connection = await connect();
    const queryRaw = connection.queryRaw.bind(connection);
    connection.queryRaw = async (query) => {
      const result = await queryRaw(query);
      if (query.sql.startsWith("SELECT")) await hooks.afterSelect?.();
      return result;
    };
    return connection;
  };
  let opened;
  adapter.connect = () => (opened ??= open());
  return hooks;
}

/** Replaces every row. Tables are given parents first. */
export async function fill(prisma, tables) {
  for (const table of ["share", "doc", "project", "seat", "team"]) await prisma[table].deleteMany();
  for (const [table, data] of Object.entries(tables)) await prisma[table].createMany({ data });
}
