import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { isListOfStrings } from "./known-holes.mjs";
import { normalize } from "./patterns.mjs";
import { projectFiles, resolverFor } from "./project-files.mjs";

/** @import { CheckOptions } from "./scan-project.mjs" */
/** @import { Imports } from "./unscoped-client.mjs" */

/** @typedef {Imports & { options: CheckOptions, hasApp: boolean, files: () => string[] }} OpenProject */

/**
 * Checks the options, and sets up what every part of one scan shares.
 *
 * @param {CheckOptions} options
 * @returns {OpenProject}
 */
export function openProject(options) {
  for (const name of /** @type {const} */ (["unguarded", "trusted", "builders"])) {
    if (options[name] === undefined || isListOfStrings(options[name])) continue;
    throw new TypeError(`The guard check's \`${name}\` must be a list of strings, such as ["a", "b"].`);
  }
  const root = realpathSync(options.root ?? process.cwd());
  return {
    options,
    root,
    hasApp: ["app", "src/app"].some((folder) => existsSync(path.join(root, folder))),
    files: () => projectFiles(root, options.ignore),
    resolve: resolverFor(root),
    trusted: (options.trusted ?? []).map(normalize),
    parsed: new Map(),
  };
}
