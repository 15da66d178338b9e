// `keyward add` runs in someone else's app with nothing installed, so this folder imports only from Node.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readApp } from "./app.js";
import { KIT_FOLDERS, kitFiles } from "./kit.js";
import { Refusal } from "./refusal.js";
import { starterFiles } from "./starters.js";
import { remainingSteps } from "./steps.js";
import { writeAll } from "./write.js";

const USAGE = `Usage: keyward add [--force] [--schema <path>]
Copies the authorization kit into the Next.js app in this folder.
  --force          replace files of the kit that differ; policies.ts and guards.ts are never replaced
  --schema <path>  the Prisma schema's file or folder, if it is not prisma/schema.prisma`;

/**
 * @param {readonly string[]} args
 * @returns {number} The exit status.
 */
export function add(args) {
  try {
    const options = optionsOf(args);
    console.log(options.help ? USAGE : addKit(process.cwd(), options));
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`${error.message}\nNothing was changed.`);
    return 1;
  }
}

/**
 * @param {readonly string[]} args
 * @returns {{ force?: boolean, schema?: string, help?: boolean }}
 */
function optionsOf(args) {
  try {
    return parseArgs({
      args: [...args],
      options: { force: { type: "boolean" }, schema: { type: "string" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    throw new Refusal(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  }
}

/**
 * @param {string} root
 * @param {{ force?: boolean, schema?: string }} options
 * @returns {string} What to tell the user.
 */
function addKit(root, { force = false, schema }) {
  if (realpathSync(root) === path.resolve(import.meta.dirname, "../..")) {
    throw new Refusal("This is Keyward's own folder. Run this in the folder of your app.");
  }
  const app = readApp(root, schema);
  const has = (/** @type {string} */ name) => existsSync(path.join(root, name));
  const folders = KIT_FOLDERS.map((folder) => `${app.lib}/${folder}`);

  const shadow = folders.flatMap((folder) => [".ts", ".tsx", ".js"].map((ending) => folder + ending)).find(has);
  if (shadow !== undefined) {
    throw new Refusal(`${shadow} would be imported in place of the kit's folder of that name. Rename it first.`);
  }
  const kit = [...kitFiles(app.lib)].filter(([name, text]) => !holds(path.join(root, name), text));
  const changed = kit.map(([name]) => name).filter(has);
  if (changed.length > 0 && !force) {
    const list = changed.map((name) => `  ${name}`).join("\n");
    throw new Refusal(`These files differ from this version of the kit:\n${list}\nTo replace them, add --force.`);
  }
  const starters = [...starterFiles(app)];
  const done = [
    kit.length > 0 ? `Copied the kit to ${folders.join(", ")}.` : "The kit is up to date.",
    ...changed.map((name) => `Replaced ${name}.`),
    ...starters.map(([name]) => (has(name) ? `Kept your ${name}.` : `Wrote ${name}.`)),
  ];
  writeAll(root, new Map([...kit, ...starters.filter(([name]) => !has(name))]));

  const steps = remainingSteps(app).map((step, at) => `${String(at + 1)}. ${step.replace(/\n(?=.)/g, "\n   ")}`);
  return [done.join("\n"), "Next:", ...steps].join("\n\n");
}

/**
 * Whether the file has this text. Line endings are ignored, because Git may have converted them.
 *
 * @param {string} file
 * @param {string} text
 * @returns {boolean}
 */
function holds(file, text) {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text.replaceAll("\r\n", "\n");
}
