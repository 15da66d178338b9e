import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "./refusal.js";

/** `npm run test:prisma` tests this version, unless it is given another. */
export const OLDEST_PRISMA = "6.19.0";
export const NEWEST_PRISMA_MAJOR = 7;
export const PRISMA_PACKAGES = ["prisma", "@prisma/client"];

const [OLDEST_MAJOR = 0, OLDEST_MINOR = 0] = OLDEST_PRISMA.split(".").map(Number);
const SUPPORTED = `Prisma ${String(OLDEST_MAJOR)}.${String(OLDEST_MINOR)} and every Prisma ${String(NEWEST_PRISMA_MAJOR)}`;

/** One version, or the versions of one minor or major release: `6.5.0`, `~6.5.0`, `^6.5.0`, `6.x`. */
const SIMPLE_RANGE = /^([\^~]?)=?v?(\d+)(?:\.(\d+|[x*]))?(?:\.(?:\d+|[x*]))?(?:[-+][\w.+-]+)?$/;

/**
 * The version of Prisma that the app has installed, or else the range in its package.json. Throws if the kit supports
 * no such version.
 *
 * @param {string} root
 * @param {Record<string, unknown>} dependencies
 * @returns {string | undefined}
 */
export function supportedPrisma(root, dependencies) {
  const versions = PRISMA_PACKAGES.map((name) => {
    const installed = installedVersion(root, name);
    const version = installed ?? dependencies[name];
    if (typeof version !== "string") return undefined;
    if (!isUnsupported(version)) return version;
    const found = installed ? `${name} ${version} is installed` : `package.json asks for ${name} ${version}`;
    throw new Refusal(`The kit supports ${SUPPORTED}, but ${found}. Install a supported version first.`);
  });
  return versions.find((version) => version !== undefined && SIMPLE_RANGE.test(version));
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
 * @returns {boolean}
 */
function isUnsupported(range) {
  return range.split("||").every((part) => {
    const [, operator, major, minor] = SIMPLE_RANGE.exec(part.trim()) ?? [];
    if (major === undefined) return false;
    if (Number(major) !== OLDEST_MAJOR) return Number(major) < OLDEST_MAJOR || Number(major) > NEWEST_PRISMA_MAJOR;
    return operator !== "^" && Number(minor) < OLDEST_MINOR;
  });
}
