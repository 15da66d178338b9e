import { execFileSync } from "node:child_process";
import path from "node:path";
import { inRoot } from "@/scripts/paths";
import { isPrisma6, prismaHome } from "./other-prisma";

const CLI = path.join(prismaHome, "node_modules/prisma/build/index.js");
const GENERATOR = path.relative(prismaHome, inRoot("lib/authz-prisma/generator.mjs")).replaceAll(path.sep, "/");

/** The `provider` of the kit's generator, for a schema that is given to `prismaGenerate` with no `cwd`. */
export const AUTHZ_PROVIDER = `node ${GENERATOR}`;

/** Prisma 6 wants a URL in the schema, and uses a native engine unless it is told not to. */
export function forThisPrisma(models) {
  if (!isPrisma6) return models;
  return models
    .replace(/provider\s*=\s*"prisma-client(-js)?"/, '$&\n  engineType = "client"')
    .replace(/^datasource \w+ \{/m, '$&\n  url = env("UNUSED_URL")');
}

/**
 * Runs `prisma generate` of the version under test, by default in its own folder, away from Keyward's prisma.config.ts.
 * It would download the native engines if it had no path to them.
 */
export function prismaGenerate(args, cwd = prismaHome) {
  const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath };
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: "1" };
  execFileSync(process.execPath, [CLI, "generate", ...args], { cwd, env, stdio: "pipe" });
}
