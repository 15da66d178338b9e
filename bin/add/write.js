import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "./refusal.js";

/**
 * Writes every file, or puts back what was there and throws.
 *
 * @param {string} root
 * @param {ReadonlyMap<string, string | Buffer | null>} files Null deletes a file.
 * @returns {void}
 */
export function writeAll(root, files) {
  /** @type {(() => void)[]} */
  const undo = [];
  for (const [name, text] of files) {
    try {
      const file = path.join(root, name);
      const made = mkdirSync(path.dirname(file), { recursive: true });
      if (made !== undefined) undo.push(() => rmSync(made, { recursive: true }));
      const before = existsSync(file) ? readFileSync(file) : undefined;
      if (text === null) rmSync(file);
      else replace(file, text);
      undo.push(() => (before === undefined ? rmSync(file) : replace(file, before)));
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw new Refusal(`${name} cannot be written (${String(error)}).`);
    }
  }
}

/**
 * Writes a temporary file and renames it, so that a full disk can't leave half a file.
 *
 * @param {string} file
 * @param {string | Buffer} content
 * @returns {void}
 */
function replace(file, content) {
  const draft = `${file}.${String(process.pid)}`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
