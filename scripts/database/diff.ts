import { PrismaLibSql } from "@prisma/adapter-libsql";
import type { DiffTarget } from "@prisma/schema-engine-wasm";
import { NO_FILTERS, schemaEngine } from "./engine";
import { type Provider, schemaFor } from "./schema";

/** The SQL that takes a database from one set of models (or from nothing) to another. It needs no server. */
export async function diffModels(provider: Provider, from: string | null, to: string): Promise<string> {
  const target = (models: string): DiffTarget => ({
    tag: "schemaDatamodel",
    files: [{ path: "schema.prisma", content: schemaFor(provider, models) }],
  });
  const engine = await schemaEngine(new PrismaLibSql({ url: ":memory:" }), schemaFor(provider, to));
  const { stdout } = await engine.diff({
    from: from === null ? { tag: "empty" } : target(from),
    to: target(to),
    script: true,
    exitCode: null,
    filters: NO_FILTERS,
  });
  return stdout ?? "";
}
