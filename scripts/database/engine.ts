import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import {
  type SqlMigrationAwareDriverAdapterFactory,
  bindMigrationAwareSqlAdapterFactory,
} from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { processWide } from "@/lib/base/process-wide";

export const NO_FILTERS = { externalTables: [], externalEnums: [] };

type Glue = typeof Engine & { __wbg_set_wasm(exports: WebAssembly.Exports): void };

/** Node 20 cannot import a .wasm file, so this does by hand what the package's entry point would. */
async function load(): Promise<Glue> {
  const glue = (await import("@prisma/schema-engine-wasm/schema_engine_bg")) as unknown as Glue;
  const folder = path.dirname(createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm"));
  const { instance } = await WebAssembly.instantiate(readFileSync(path.join(folder, "schema_engine_bg.wasm")), {
    "./schema_engine_bg.js": glue as unknown as WebAssembly.ModuleImports,
  });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue;
}

/** Prisma's schema engine as it ships on npm. The native one has to be downloaded; this one does not. */
export async function schemaEngine(
  adapter: SqlMigrationAwareDriverAdapterFactory,
  schema: string,
): Promise<Engine.SchemaEngine> {
  // Its glue code holds one instance, so it is loaded once even if this module is evaluated again.
  const { SchemaEngine } = await processWide("schema engine", load);
  return SchemaEngine.new(
    { datamodels: [["schema.prisma", schema]] },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(adapter),
  );
}
