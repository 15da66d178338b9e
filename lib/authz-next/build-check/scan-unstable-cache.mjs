import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { isScript } from "./conventions.mjs";
import { fault } from "./finding.mjs";
import { importsOf, parse } from "./syntax.mjs";
import { CONTEXT } from "./targets.mjs";
import { pathTo } from "./unscoped-client.mjs";

/**
 * Finds each `unstable_cache` whose callback reaches `getContext`. That throws when it runs, but it may never run: the
 * callback shares React's `cache` with the page, and can get a caller's rows from there.
 *
 * @param {string} file
 * @param {import("./unscoped-client.mjs").Imports} imports
 * @returns {import("./finding.mjs").Finding[]}
 */
export function inspectUnstableCaches(file, imports) {
  const text = isScript(file) ? readFileSync(path.join(imports.root, file), "utf8") : "";
  if (!text.includes("unstable_cache")) return [];
  const source = parse(file, text);
  const imported = importsOf(source);

  /** @type {(node: ts.Node) => ts.Expression[]} */
  const callbacksIn = (node) => {
    const callee = ts.isCallExpression(node) ? node.expression.getText() : "";
    const isCache = /(^|\.)unstable_cache$/.test(imported.get(callee)?.path[0] ?? callee);
    const found = isCache && ts.isCallExpression(node) ? node.arguments.slice(0, 1) : [];
    node.forEachChild((child) => void found.push(...callbacksIn(child)));
    return found;
  };

  return callbacksIn(source).flatMap((callback) => {
    const way = pathTo(CONTEXT, file, [callback], imports)?.join(" > ");
    if (way === undefined) return [];
    const problem = `unstable_cache reaches getContext (${way}), and would give one caller's data to the next`;
    return fault(file, "unstable_cache: getContext", `${problem}; don't cache it, or read with asVisitor()`);
  });
}
