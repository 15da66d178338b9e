import { readFileSync } from "node:fs";
import path from "node:path";
import { isScript } from "./conventions.mjs";
import { warning } from "./finding.mjs";
import { exportsOf, functionsWith, hasDirective, nameOf, parse } from "./syntax.mjs";
import { DATABASE } from "./targets.mjs";
import { pathTo } from "./unscoped-client.mjs";

/** @import { Finding } from "./finding.mjs" */
/** @import { Imports, Start } from "./unscoped-client.mjs" */

/**
 * Checks a file's "use cache" functions. Their results are shared between callers, and a browser that is handed one, as in
 * a prop, can call it with no guard. Neither matters if the function reads only through a scope.
 *
 * @param {string} file
 * @param {Imports} imports
 * @returns {Finding[] | undefined} Undefined if there is no such function to be seen.
 */
export function inspectCached(file, imports) {
  const text = isScript(file) ? readFileSync(path.join(imports.root, file), "utf8") : "";
  if (!text.includes("use cache")) return undefined;
  const source = parse(file, text);
  const exported = hasDirective(source.statements, "use cache") ? source.statements.flatMap(exportsOf) : [];
  const names = exported.map(([name]) => name);
  /** @type {{ name: string, start: Start }[]} */
  const cached = [
    ...names.map((name) => ({ name, start: name })),
    ...functionsWith(source, "use cache")
      .map((node) => ({ name: nameOf(node), start: [node] }))
      .filter(({ name }) => !names.includes(name)),
  ];
  if (cached.length === 0) return undefined;

  return cached.flatMap(({ name, start }) => {
    const way = pathTo(DATABASE, file, start, imports)?.join(" > ");
    if (way === undefined) return [];
    const problem = `"use cache" function "${name}" has no guard, and reaches a database without a scope (${way})`;
    const advice = "read with asVisitor(), or list the file that reads only public data under `trusted`";
    return warning(file, `use cache: ${name}`, `${problem}; ${advice}`);
  });
}
