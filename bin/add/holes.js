import { existsSync } from "node:fs";
import path from "node:path";
import { HOLES_FILE } from "../../lib/authz-next/build-check/known-holes.mjs";
import { checkOptionsIn } from "./check-options.js";
import { Refusal } from "./refusal.js";
import { loadScanner } from "./typescript.js";

/** @import { App } from "./app.js" */
/** @import { Compiler } from "./typescript.js" */
/** @import { Plan } from "./upgrade.js" */

/**
 * Lists what has no guard today, so that the build check fails only on new holes. Unless asked, it does this only for an
 * app that is new to the kit: later on, it would excuse holes that nobody has looked at.
 *
 * @param {App} app
 * @param {Compiler | undefined} compiler
 * @param {{ isAsked: boolean, isUpgrade: boolean }} when
 * @returns {Promise<Plan & { steps: string[] }>}
 */
export async function planHoles(app, compiler, { isAsked, isUpgrade }) {
  const hasList = existsSync(path.join(app.root, HOLES_FILE));
  /** @type {Plan & { steps: string[] }} */
  const plan = { files: new Map(), lines: [], steps: [] };
  if (!isAsked && (isUpgrade || hasList || app.nextConfig.text.includes("withGuardCheck"))) return plan;
  if (compiler === undefined) {
    if (isAsked)
      throw new Refusal("--list-unguarded needs the typescript package, version 5 or 6. Install it in your app first.");
    const step = `Once typescript is installed, run this command again with --list-unguarded. It lists what has no guard
today in ${HOLES_FILE}, so that only new holes fail the build.`;
    return { ...plan, steps: [step] };
  }

  const { options, isComplete } = checkOptionsIn(compiler.ts, app.nextConfig);
  const { text, count, added, removed } = await scan({ ...options, root: app.root }, compiler);
  if (count === 0 && hasList) plan.files.set(HOLES_FILE, null);
  if (count > 0) plan.files.set(HOLES_FILE, text);

  const holes = `${String(count)} existing ${count === 1 ? "hole" : "holes"}`;
  if (count > 0)
    plan.lines.push(
      `Listed ${holes} in ${HOLES_FILE}. They stay open until you guard them; only new ones fail the build.`,
    );
  else plan.lines.push(`Found nothing unguarded${hasList ? `, so deleted ${HOLES_FILE}` : ""}.`);
  if (isAsked)
    plan.lines.push(...added.map((line) => `  Added ${line}`), ...removed.map((line) => `  Removed ${line}`));
  if (!isComplete) {
    plan.lines.push(
      `Some options in ${app.nextConfig.file} are computed or imported, and were not applied. The next build names the entries to add or delete.`,
    );
  }
  return plan;
}

/**
 * @param {import("../../lib/authz-next/build-check/scan-project.mjs").CheckOptions} options
 * @param {Compiler} compiler
 */
async function scan(options, compiler) {
  try {
    return (await loadScanner(compiler)).listHoles(options);
  } catch (error) {
    throw new Refusal(`The app cannot be scanned for holes. ${error instanceof Error ? error.message : String(error)}`);
  }
}
