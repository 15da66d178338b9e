// `keyward add` runs in someone else's app with nothing installed, so it imports no package statically.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readApp } from "./app.js";
import { planHoles } from "./holes.js";
import { KIT_FOLDERS } from "./kit.js";
import { Refusal } from "./refusal.js";
import { starterTest } from "./starter-test.js";
import { placeholderFiles, starterFiles } from "./starters.js";
import { remainingSteps } from "./steps.js";
import { tsconfigSteps } from "./tsconfig.js";
import { findCompiler } from "./typescript.js";
import { planKit } from "./upgrade.js";
import { writeAll } from "./write.js";

const USAGE = `Usage: keyward add [--force] [--list-unguarded] [--schema <path>]
Copies the authorization kit into the Next.js app in this folder, or upgrades it there.
  --force           also replace the kit's files that you changed, and keep yours as .orig files
  --list-unguarded  rewrite keyward-unguarded.json from what has no guard now
  --schema <path>   the Prisma schema's file or folder, if it is not prisma/schema.prisma
policies.ts, guards.ts and access.test.js are never replaced.`;

/** @typedef {{ force?: boolean, "list-unguarded"?: boolean, schema?: string, help?: boolean }} Options */

/**
 * @param {readonly string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function add(args) {
  try {
    const options = optionsOf(args);
    console.log(options.help ? USAGE : await addKit(process.cwd(), options));
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`${error.message}\nNothing was changed.`);
    return 1;
  }
}

/**
 * @param {readonly string[]} args
 * @returns {Options}
 */
function optionsOf(args) {
  try {
    return parseArgs({
      args: [...args],
      options: {
        force: { type: "boolean" },
        "list-unguarded": { type: "boolean" },
        schema: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    }).values;
  } catch (error) {
    throw new Refusal(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  }
}

/**
 * @param {string} root
 * @param {Options} options
 * @returns {Promise<string>} What to tell the user.
 */
async function addKit(root, { force = false, "list-unguarded": isAsked = false, schema }) {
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
  const compiler = findCompiler(root);
  const kit = planKit(app, force);
  const holes = await planHoles(app, compiler, { isAsked, isUpgrade: kit.isUpgrade });
  const starters = [...starterFiles(app)];
  // The test is of the starters, and wouldn't fit an app's own policies or guards.
  const test = starters.some(([name]) => has(name)) ? undefined : starterTest(app);
  if (test) starters.push(test.file);
  const placeholders = [...placeholderFiles(app)];
  const done = [
    ...kit.lines,
    ...starters.map(([name]) => (has(name) ? `Kept your ${name}.` : `Wrote ${name}.`)),
    ...placeholders.map(([name]) => `Wrote a placeholder for ${name}.`),
    ...holes.lines,
  ];
  writeAll(root, new Map([...kit.files, ...starters.filter(([name]) => !has(name)), ...placeholders, ...holes.files]));

  const steps = [...tsconfigSteps(app, compiler), ...remainingSteps(app, holes.steps), ...(test ? [test.step] : [])];
  const numbered = steps.map((step, at) => `${String(at + 1)}. ${step.replace(/\n(?=.)/g, "\n   ")}`);
  return [done.join("\n"), "Next:", ...numbered].join("\n\n");
}
