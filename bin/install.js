import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * @param {string} lock
 * @returns {Record<string, { version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }>}
 */
function packagesIn(lock) {
  /** @type {unknown} */
  const parsed = existsSync(lock) ? JSON.parse(readFileSync(lock, "utf8")) : { packages: {} };
  return /** @type {{ packages: ReturnType<typeof packagesIn> }} */ (parsed).packages;
}

/**
 * Installs the locked dependencies, unless they are already there.
 * @param {string} root
 * @param {{ withDevTools: boolean }} options
 * @returns {void}
 */
export function install(root, { withDevTools }) {
  const installed = packagesIn(path.join(root, "node_modules/.package-lock.json"));
  const current = Object.entries(packagesIn(path.join(root, "package-lock.json"))).every(
    ([name, { version, dev, optional, devOptional }]) =>
      name === "" || optional || devOptional || (dev && !withDevTools) || installed[name]?.version === version,
  );
  if (current) return;

  console.log("Installing dependencies…");
  // No dependency needs its install script, and Prisma's would try to download an engine.
  const flags = [
    "ci",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    withDevTools ? "--include=dev" : "--omit=dev",
  ];
  const { status } = spawnSync("npm", flags, { cwd: root, stdio: "inherit", shell: process.platform === "win32" });
  if (status !== 0) {
    console.error("The dependencies could not be installed; npm's message above says why.");
    process.exit(1);
  }
}
