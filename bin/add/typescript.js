import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {{ ts: typeof import("typescript"), file: string, isOwn: boolean }} Compiler */
/** @typedef {typeof import("../../lib/authz-next/build-check/list-holes.mjs")} Scanner */

const BUILD_CHECK = path.resolve(import.meta.dirname, "../../lib/authz-next/build-check");

/**
 * The `typescript` package of Keyward's own install, or else the app's.
 *
 * @param {string} root
 * @returns {Compiler | undefined}
 */
export function findCompiler(root) {
  for (const folder of [BUILD_CHECK, root]) {
    const require = createRequire(path.join(folder, "index.js"));
    try {
      /** @type {unknown} */
      const loaded = require("typescript");
      const ts = /** @type {Compiler["ts"]} */ (loaded);
      if ("isSatisfiesExpression" in ts) return { ts, file: require.resolve("typescript"), isOwn: folder !== root };
    } catch {
      // It isn't installed there.
    }
  }
  return undefined;
}

/**
 * The scanner imports `typescript` by name. For it to find the app's, it is loaded from a temporary copy, because nothing
 * may be written to the app until all of the command's work is known.
 *
 * @param {Compiler} compiler
 * @returns {Promise<Scanner>}
 */
export async function loadScanner({ file, isOwn }) {
  if (isOwn) return scannerIn(BUILD_CHECK);
  const copy = mkdtempSync(path.join(os.tmpdir(), "keyward-scanner-"));
  try {
    cpSync(BUILD_CHECK, copy, { recursive: true });
    const stub = path.join(copy, "node_modules/typescript");
    mkdirSync(stub, { recursive: true });
    writeFileSync(path.join(stub, "package.json"), '{ "main": "index.js" }');
    writeFileSync(path.join(stub, "index.js"), `module.exports = require(${JSON.stringify(file)});`);
    return await scannerIn(copy);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/**
 * @param {string} folder
 * @returns {Promise<Scanner>}
 */
async function scannerIn(folder) {
  /** @type {unknown} */
  const scanner = await import(pathToFileURL(path.join(folder, "list-holes.mjs")).href);
  return /** @type {Scanner} */ (scanner);
}
