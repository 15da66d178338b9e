import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { KIT_FOLDERS } from "./kit.js";
import { Refusal } from "./refusal.js";

/** It lies beside the kit's folders, and its paths are relative to there. */
export const RECORD_FILE = "keyward-kit.json";

/** The last release that wrote no record. */
const RELEASED = path.join(import.meta.dirname, "released-kit.json");

/**
 * Line endings are ignored, because Git may have converted them.
 *
 * @param {string} text
 * @returns {string}
 */
export function hashOf(text) {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");
}

/**
 * The hash of each file that was last copied into the app, by its path from the app's root.
 *
 * @param {string} root
 * @param {string} lib
 * @returns {Map<string, string>}
 */
export function readRecord(root, lib) {
  const own = path.join(root, lib, RECORD_FILE);
  const refusal = (/** @type {string} */ reason) =>
    new Refusal(`${lib}/${RECORD_FILE} cannot be read (${reason}). Restore it from Git, or delete it.`);
  /** @type {unknown} */
  let record;
  try {
    record = JSON.parse(readFileSync(existsSync(own) ? own : RELEASED, "utf8").trim());
  } catch (error) {
    throw refusal(String(error));
  }
  if (typeof record !== "object" || record === null || Array.isArray(record)) throw refusal("it is not an object");
  return new Map(
    Object.entries(record).map(([name, hash]) => {
      if (!isInKit(name)) throw refusal(`"${name}" is not a path in the kit's folders`);
      if (typeof hash !== "string") throw refusal(`"${name}" has no hash`);
      return [`${lib}/${name}`, hash];
    }),
  );
}

/**
 * @param {ReadonlyMap<string, string>} kit The text of each file, by its path from the app's root.
 * @param {string} lib
 * @returns {string}
 */
export function recordOf(kit, lib) {
  const entries = [...kit].map(([name, text]) => [name.slice(lib.length + 1), hashOf(text)]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

/**
 * A record says which files an upgrade may delete, and anyone who can commit to the app can edit it.
 *
 * @param {string} name
 * @returns {boolean}
 */
function isInKit(name) {
  const [folder = "", ...rest] = name.split("/");
  return KIT_FOLDERS.includes(folder) && rest.length > 0 && rest.every((part) => /^\w[\w.-]*$/.test(part));
}
