import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { textOf } from "./app.js";
import { KIT_FOLDERS, kitFiles } from "./kit.js";
import { RECORD_FILE, hashOf, readRecord, recordOf } from "./record.js";
import { Refusal } from "./refusal.js";

/**
 * @typedef {object} Plan
 * @property {Map<string, string | Buffer | null>} files What to write. Null deletes a file.
 * @property {string[]} lines What to tell the user.
 */

/**
 * Compares three versions of each file: the app's, the one that was last copied, and the kit's. It writes nothing.
 *
 * @param {import("./app.js").App} app
 * @param {boolean} force
 * @returns {Plan & { isUpgrade: boolean }}
 */
export function planKit({ root, lib }, force) {
  const kit = kitFiles(lib);
  const copied = readRecord(root, lib);
  const recordFile = `${lib}/${RECORD_FILE}`;
  const hashAt = (/** @type {string} */ name) =>
    isFile(root, name) ? hashOf(textOf(path.join(root, name))) : undefined;

  const present = [...kit].filter(([name]) => isFile(root, name));
  const changed = present
    .filter(([name, text]) => ![hashOf(text), copied.get(name)].includes(hashAt(name)))
    .map(([name]) => name);
  const isUpgrade = isFile(root, recordFile) || changed.length < present.length;
  // The app has a folder of its own with the same name. Keeping those files would leave a kit that doesn't compile.
  if (!isUpgrade && changed.length > 0 && !force) {
    const list = changed.map((name) => `  ${name}`).join("\n");
    throw new Refusal(
      `These files are in the kit's way:\n${list}\nMove them, or add --force to keep them as .orig files.`,
    );
  }

  /** @type {Plan} */
  const { files, lines } = { files: new Map(), lines: [] };
  for (const [name, text] of kit) {
    const beside = `${name}.new`;
    const isBesideUntouched = isFile(root, beside) && [hashOf(text), copied.get(name)].includes(hashAt(beside));
    if (changed.includes(name) && !force) {
      const isNewer = hashOf(text) !== copied.get(name);
      if (isNewer && isFile(root, beside) && !isBesideUntouched) lines.push(backUp(root, beside, files));
      if (isNewer) files.set(beside, text);
      const merge = isNewer || isFile(root, beside) ? ` Merge ${beside} into it, and then delete that file.` : "";
      lines.push(`Kept ${name}, which you changed.${merge}`);
      continue;
    }
    if (changed.includes(name)) lines.push(backUp(root, name, files));
    if (hashAt(name) !== hashOf(text)) files.set(name, text);
    if (isBesideUntouched) files.set(beside, null);
  }
  for (const [name, hash] of copied) {
    if (!isUpgrade || kit.has(name) || !isFile(root, name) || !isReallyInKit(root, lib, name, kit)) continue;
    if (hashAt(name) === hash) {
      files.set(name, null);
      lines.push(`Deleted ${name}, which the kit no longer has.`);
    } else lines.push(`Kept ${name}, which you changed. The kit no longer has it, so delete it if you don't need it.`);
  }

  const folders = KIT_FOLDERS.map((folder) => `${lib}/${folder}`).join(", ");
  const summary =
    files.size === 0
      ? "The kit is up to date."
      : `${isUpgrade ? "Updated the kit in" : "Copied the kit to"} ${folders}.`;
  const record = recordOf(kit, lib);
  if (hashAt(recordFile) !== hashOf(record)) files.set(recordFile, record);
  return { files, lines: [summary, ...lines], isUpgrade };
}

/**
 * @param {string} root
 * @param {string} name
 * @returns {boolean}
 */
function isFile(root, name) {
  return existsSync(path.join(root, name)) && statSync(path.join(root, name)).isFile();
}

/**
 * A link inside the kit's folders may lead out of them. On a disk that ignores case, an old name may also be a current file.
 *
 * @param {string} root
 * @param {string} lib
 * @param {string} name
 * @param {ReadonlyMap<string, string>} kit
 * @returns {boolean}
 */
function isReallyInKit(root, lib, name, kit) {
  if ([...kit.keys()].some((current) => current.toLowerCase() === name.toLowerCase())) return false;
  return realpathSync(path.join(root, name)) === path.join(realpathSync(path.join(root, lib)), name.slice(lib.length));
}

/**
 * Plans a copy of a file that is about to be replaced. An earlier copy stays, as it may be the only one of earlier changes.
 *
 * @param {string} root
 * @param {string} name
 * @param {Plan["files"]} files
 * @returns {string} What to tell the user.
 */
function backUp(root, name, files) {
  let backup = `${name}.orig`;
  for (let count = 2; existsSync(path.join(root, backup)); count++) backup = `${name}.orig.${String(count)}`;
  files.set(backup, readFileSync(path.join(root, name)));
  return `Replaced ${name}, which you changed. Yours is now ${backup}.`;
}
