import { readFileSync } from "node:fs";
import path from "node:path";

// vitest.config.ts imports this file, so it can't use the `@/` alias.

const ROOT = path.resolve(import.meta.dirname, "../..");

/** The folder in which `npm run test:prisma` has installed another version of Prisma. */
export const otherPrisma = process.env.KEYWARD_TEST_PRISMA;

/** The folder whose node_modules has the version under test. */
export const prismaHome = otherPrisma ?? ROOT;

/** @type {unknown} */
const manifest = JSON.parse(readFileSync(path.join(prismaHome, "node_modules/prisma/package.json"), "utf8"));
export const prismaVersion = /** @type {{ version: string }} */ (manifest).version;
export const isPrisma6 = prismaVersion.startsWith("6.");

/**
 * Gives the kit, the generated clients and the adapters the other version's packages.
 *
 * @type {import("vitest/config").Plugin}
 */
export const useOtherPrisma = {
  name: "other-prisma",
  enforce: "pre",
  resolveId(id, importer, options) {
    // The adapter recognizes a pool only if it comes from its own copy of pg.
    if (!/^(@prisma\/(client|adapter-)|pg$)/.test(id)) return null;
    // The schema engine, which writes the tables' SQL, stays with Keyward's own version.
    if (importer?.endsWith("scripts/database/diff.ts")) return null;
    return this.resolve(id, path.join(prismaHome, "package.json"), options);
  },
  transform(code, file) {
    if (!isPrisma6 || !file.endsWith("lib/db/sqlite-adapter.ts")) return null;
    return code.replace("{ PrismaLibSql }", "{ PrismaLibSQL as PrismaLibSql }");
  },
};
