import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "./refusal.js";

/**
 * @typedef {object} Support
 * @property {string} oldest Such as `6.19.0`. Only its major and minor numbers count.
 * @property {number} newestMajor
 * @property {string} inWords
 */

/** One version, or the versions of one minor or major release: `6.5.0`, `~6.5.0`, `^6.5.0`, `6.x`. */
const SIMPLE_RANGE = /^([\^~]?)=?v?(\d+)(?:\.(\d+|[x*]))?(?:\.(?:\d+|[x*]))?(?:[-+][\w.+-]+)?$/;

/**
 * The version of a package that the app has installed, or else the range in its package.json. Throws if the kit supports
 * no such version.
 *
 * @param {string} root
 * @param {Record<string, unknown>} dependencies
 * @param {string} name
 * @param {Support} [support]
 * @returns {string | undefined} Undefined if there is none that can be judged.
 */
export function versionOf(root, dependencies, name, support) {
  const installed = installedVersion(root, name);
  const version = installed ?? dependencies[name];
  if (typeof version !== "string") return undefined;
  if (support && isUnsupported(version, support)) {
    const found = installed ? `${name} ${version} is installed` : `package.json asks for ${name} ${version}`;
    throw new Refusal(`The kit supports ${support.inWords}, but ${found}. Install a supported version first.`);
  }
  return SIMPLE_RANGE.test(version) ? version : undefined;
}

/**
 * Looks in each folder above too, because a monorepo may have hoisted the package.
 *
 * @param {string} folder
 * @param {string} name
 * @returns {string | undefined}
 */
function installedVersion(folder, name) {
  const file = path.join(folder, "node_modules", name, "package.json");
  if (!existsSync(file)) {
    return path.dirname(folder) === folder ? undefined : installedVersion(path.dirname(folder), name);
  }
  try {
    /** @type {unknown} */
    const parsed = JSON.parse(readFileSync(file, "utf8"));
    return /** @type {{ version?: string }} */ (parsed).version;
  } catch {
    // An install that was cut short says nothing about the version.
    return undefined;
  }
}

/**
 * False for a range that a supported version may satisfy, and for one that can't be judged, such as `latest`.
 *
 * @param {string} range
 * @param {Support} support
 * @returns {boolean}
 */
function isUnsupported(range, { oldest, newestMajor }) {
  const [oldestMajor = 0, oldestMinor = 0] = oldest.split(".").map(Number);
  return range.split("||").every((part) => {
    const [, operator, major, minor] = SIMPLE_RANGE.exec(part.trim()) ?? [];
    if (major === undefined) return false;
    if (Number(major) !== oldestMajor) return Number(major) < oldestMajor || Number(major) > newestMajor;
    return operator !== "^" && Number(minor) < oldestMinor;
  });
}
