import { versionOf } from "./versions.js";

/** `npm run test:prisma` tests this version, unless it is given another. */
export const OLDEST_PRISMA = "6.19.0";
export const NEWEST_PRISMA_MAJOR = 7;
export const PRISMA_PACKAGES = ["prisma", "@prisma/client"];

const SUPPORT = {
  oldest: OLDEST_PRISMA,
  newestMajor: NEWEST_PRISMA_MAJOR,
  inWords: `Prisma ${OLDEST_PRISMA.replace(/\.\d+$/, "")} and every Prisma ${String(NEWEST_PRISMA_MAJOR)}`,
};

/**
 * The app's version of Prisma. Throws if the kit doesn't support that of either package.
 *
 * @param {string} root
 * @param {Record<string, unknown>} dependencies
 * @returns {string | undefined}
 */
export function supportedPrisma(root, dependencies) {
  return PRISMA_PACKAGES.map((name) => versionOf(root, dependencies, name, SUPPORT)).find(Boolean);
}
