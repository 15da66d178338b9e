import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OLDEST_PRISMA, PRISMA_PACKAGES } from "@/bin/add/prisma-version.js";
import { SetupError } from "@/lib/base/settings";
import { withCluster } from "../database/cluster";
import { run } from "../launch/run";
import { inRoot } from "../paths";
import { quickNodeOptions, runUnitTests } from "./test";
import { OTHER_PRISMA } from "./test-selection";

const PACKAGES = [...PRISMA_PACKAGES, "@prisma/adapter-libsql", "@prisma/adapter-pg"];

/**
 * Runs the kit's examples with another version of Prisma. The arguments are the version, `--postgres` for a temporary
 * server, and Vitest's own. Each may be left out.
 */
export async function testWithPrisma(args: readonly string[]): Promise<void> {
  const selection = args.filter((arg) => arg !== "--postgres");
  const version = (/^[\^~]?\d/.test(selection[0] ?? "") ? selection.shift() : undefined) ?? OLDEST_PRISMA;
  if (!/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version)) {
    throw new SetupError(`Give an exact version of Prisma, such as ${OLDEST_PRISMA}, or none.`);
  }
  const folder = await install(version);

  const runOn = async (postgres: string | undefined): Promise<void> => {
    console.log(`Testing with Prisma ${version} on ${postgres ? "PostgreSQL" : "SQLite"}.`);
    await runUnitTests(selection.length > 0 ? selection : OTHER_PRISMA, {
      ...process.env,
      NODE_OPTIONS: quickNodeOptions(),
      KEYWARD_TEST_POSTGRES: postgres,
      KEYWARD_TEST_PRISMA: folder,
    });
  };
  if (args.includes("--postgres")) await withCluster(({ url }) => runOn(url), { fsync: false });
  else await runOn(process.env.KEYWARD_TEST_POSTGRES);
}

/** Returns the folder, which is kept for later runs. */
async function install(version: string): Promise<string> {
  const folder = inRoot(".variants", `prisma-${version}`);
  const stamp = path.join(folder, "installed");
  if (existsSync(stamp)) return folder;

  console.log(`Installing Prisma ${version}.`);
  mkdirSync(folder, { recursive: true });
  const dependencies = Object.fromEntries(PACKAGES.map((name) => [name, version]));
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  // Prisma's install scripts only download its native engines.
  const options = ["--ignore-scripts", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline"];
  await run(`Installing Prisma ${version}`, "npm", ["install", "--prefix", folder, ...options], { quiet: true });
  writeFileSync(stamp, "");
  return folder;
}
