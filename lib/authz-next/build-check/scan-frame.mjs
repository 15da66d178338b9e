import { readFileSync } from "node:fs";
import path from "node:path";
import { messagesOf, warning } from "./finding.mjs";
import { uncachedValueFor } from "./segment-config.mjs";
import { exportsOf, parse } from "./syntax.mjs";
import { pathToUnscopedClient } from "./unscoped-client.mjs";

/** @import { Finding } from "./finding.mjs" */
/** @import { Imports } from "./unscoped-client.mjs" */

/**
 * `inspectFrame`, with each finding as its message.
 *
 * @param {string} file
 * @param {Imports} imports
 * @returns {string[]}
 */
export function scanFrame(file, imports) {
  return messagesOf(inspectFrame(file, imports)).warnings;
}

/**
 * Checks a layout, or another file that renders outside every guard. Nothing found here is sure to be a hole.
 *
 * @param {string} file
 * @param {Imports} imports
 * @returns {Finding[]}
 */
export function inspectFrame(file, imports) {
  const warnings = [];
  const files = pathToUnscopedClient(file, imports);
  if (files) {
    const problem = `renders outside any guard, and reaches the unscoped client (${files.join(" > ")})`;
    const advice =
      "read with getContext() or asVisitor(), or list the file that reads only public data under `trusted`";
    warnings.push(warning(file, "unscoped client", `${problem}; ${advice}`));
  }
  const source = parse(file, readFileSync(path.join(imports.root, file), "utf8"));
  const dynamic = source.statements.flatMap(exportsOf).find(([name]) => name === "dynamic");
  if (dynamic && uncachedValueFor("dynamic", dynamic[1]) !== undefined) {
    const harm = "a guarded page below it would be rendered once, for a signed-out visitor, and served to everyone";
    warnings.push(warning(file, "dynamic", `export "dynamic" makes its pages static, so ${harm}; remove it`));
  }
  return warnings;
}
