import { readFileSync } from "node:fs";
import path from "node:path";
import { roleOf } from "./conventions.mjs";
import { applyExemptions } from "./exemptions.mjs";
import { messagesOf } from "./finding.mjs";
import { matcherFor, normalize } from "./patterns.mjs";
import { openProject } from "./project.mjs";
import { inspectFile } from "./scan-file.mjs";
import { inspectFrame } from "./scan-frame.mjs";
import { inspectUnstableCaches } from "./scan-unstable-cache.mjs";
import { pathTo } from "./unscoped-client.mjs";

/** @import { Verdict } from "./exemptions.mjs" */
/** @import { OpenProject } from "./project.mjs" */
/** @import { GuardNames, Inspection, Scan } from "./scan-file.mjs" */

/**
 * Paths are relative to the project's root, with forward slashes.
 *
 * @typedef {object} CheckOptions
 * @property {readonly string[]} [unguarded] What has no guard on purpose, such as next-auth's own route: a file, a pattern
 *   with `*` or `**`, or `file#export`.
 * @property {readonly string[]} [guards] The files that export the guards. By default lib/guards.ts or src/lib/guards.ts.
 * @property {Partial<GuardNames>} [names] The guards' exported names, if they are not the usual ones.
 * @property {readonly string[]} [builders] Exports of the guards file that start a chain of calls which makes a guarded action.
 * @property {readonly string[]} [ignore] Folders that the app imports nothing from, such as another project inside it.
 * @property {readonly string[]} [trusted] Files and packages that may be used outside a guard although they read with no scope.
 * @property {boolean} [strict] Fail the build on a warning too.
 * @property {string} [root] The project's folder, if `next build` is run from another.
 * @property {readonly string[]} [pageExtensions] Taken from the Next.js config.
 */

const DEFAULT_GUARDS = /^(src\/)?lib\/guards(\/index)?\.[jt]sx?$/;

/**
 * Finds every page, route handler and server action in a project, and says which have no guard.
 *
 * @param {CheckOptions} [options]
 * @param {readonly string[]} [files] The files to read, in place of those below the project's root.
 * @returns {Scan}
 */
export function scanProject(options = {}, files) {
  const { guarded, findings } = judgeSources(options, files);
  return { guarded, faults: messagesOf(findings).faults };
}

/**
 * Finds what may be a hole in the files that render outside every guard, such as layouts.
 *
 * @param {CheckOptions} [options]
 * @returns {string[]}
 */
export function warningsIn(options = {}) {
  return messagesOf(judgeSources(options).findings).warnings;
}

/**
 * @param {CheckOptions} options
 * @param {readonly string[]} [files]
 * @returns {Verdict & Inspection}
 */
export function judgeSources(options, files) {
  const project = openProject(options);
  if (!project.hasApp) {
    // No exemption applies to this, so that no pattern lets a check of nothing pass.
    const message = `${project.root} has no app folder to check; give withGuardCheck the project's \`root\``;
    return { guarded: [], findings: [{ file: "", name: "", message, isWarning: false }], holes: undefined, unused: [] };
  }
  const { guarded, findings } = inspectSources(project, files ?? project.files());
  const matchers = (options.unguarded ?? []).map(matcherFor);
  return {
    ...applyExemptions(findings, project.root, options.unguarded),
    guarded: guarded.filter(({ file }) => !matchers.some((matches) => matches(file))),
  };
}

/**
 * Everything that these files show, before any exemption.
 *
 * @param {OpenProject} project
 * @param {readonly string[]} files
 * @returns {Inspection}
 */
export function inspectSources(project, files) {
  const { guards, names, builders, pageExtensions } = project.options;
  const guardFiles = guards?.map(normalize);
  const inspections = files.map((file) =>
    inspectFile(file, () => readFileSync(path.join(project.root, file), "utf8"), {
      names,
      builders,
      pageExtensions,
      guardsFile: guardFiles?.[0] ?? "lib/guards",
      isGuardModule: (specifier) => {
        const target = project.resolve(specifier, file);
        return guardFiles ? guardFiles.includes(target) : DEFAULT_GUARDS.test(target);
      },
      pathTo: (target, from, start) => pathTo(target, from, start, project),
    }),
  );
  const frames = files.filter((file) => roleOf(file, pageExtensions) === "frame");
  return {
    guarded: inspections.flatMap(({ guarded }) => guarded),
    findings: [
      ...inspections.flatMap(({ findings }) => findings),
      ...frames.flatMap((file) => inspectFrame(file, project)),
      ...files.flatMap((file) => inspectUnstableCaches(file, project)),
    ],
  };
}
