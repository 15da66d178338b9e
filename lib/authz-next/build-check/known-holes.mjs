import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { normalize } from "./patterns.mjs";

/** The list of what had no guard when the app took on the kit. It is in the project's root. */
export const HOLES_FILE = "keyward-unguarded.json";

/** @typedef {{ file: string, name: string }} Hole */

/**
 * @param {string} root
 * @returns {Hole[] | undefined} Undefined if the app has no such list.
 */
export function readHoles(root) {
  const place = path.join(root, HOLES_FILE);
  if (!existsSync(place)) return undefined;
  /** @type {unknown} */
  let list;
  try {
    // `trim` also removes the byte order mark that some editors write.
    list = JSON.parse(readFileSync(place, "utf8").trim());
  } catch (error) {
    throw malformed(String(error));
  }
  if (typeof list !== "object" || list === null || Array.isArray(list)) throw malformed("it is not an object");
  return Object.entries(list).flatMap(([file, names]) => {
    if (!isListOfStrings(names)) throw malformed(`the value of "${file}" is not a list of names`);
    return names.map((name) => ({ file: normalize(file), name }));
  });
}

/**
 * @param {readonly Hole[]} holes
 * @returns {string[]} A line of the list for each file, in order.
 */
export function linesOf(holes) {
  return [...new Set(holes.map(({ file }) => file))].sort().map((file) => {
    const names = holes.filter((hole) => hole.file === file).map(({ name }) => JSON.stringify(name));
    return `${JSON.stringify(file)}: [${names.join(", ")}]`;
  });
}

/**
 * Pairs findings with entries. An entry covers one finding, so a second inline action of the same name is a new hole.
 *
 * @template {Hole} Found
 * @param {readonly Found[]} findings
 * @param {readonly Hole[]} holes
 * @returns {{ listed: Found[], unlisted: Found[], stale: Hole[] }}
 */
export function compare(findings, holes) {
  /** @type {{ listed: Found[], unlisted: Found[], stale: Hole[] }} */
  const { listed, unlisted, stale } = { listed: [], unlisted: [], stale: [...holes] };
  for (const finding of findings) {
    const at = stale.findIndex(({ file, name }) => file === finding.file && name === finding.name);
    if (at >= 0) stale.splice(at, 1);
    (at >= 0 ? listed : unlisted).push(finding);
  }
  return { listed, unlisted, stale };
}

/**
 * @param {unknown} value
 * @returns {value is string[]}
 */
export function isListOfStrings(value) {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** @param {string} reason */
function malformed(reason) {
  return new Error(`${HOLES_FILE} cannot be read (${reason}). It should look like { "app/api/x/route.ts": ["GET"] }.`);
}
