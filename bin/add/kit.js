import { readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

export const KIT_FOLDERS = ["authz", "authz-prisma", "authz-next"];

const LIB = path.resolve(import.meta.dirname, "../../lib");

/**
 * The text of each file of the kit, without its tests, by its path once copied to `lib`.
 *
 * @param {string} lib
 * @returns {Map<string, string>}
 */
export function kitFiles(lib) {
  const names = KIT_FOLDERS.flatMap((folder) =>
    readdirSync(path.join(LIB, folder), { recursive: true, encoding: "utf8" })
      .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
      .filter((name) => !/\.test\.tsx?$|\/\./.test(name) && statSync(path.join(LIB, name)).isFile())
      .sort(),
  );
  return new Map(names.map((name) => [`${lib}/${name}`, readFileSync(path.join(LIB, name), "utf8")]));
}
