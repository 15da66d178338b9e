import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { exportsOf } from "./syntax.mjs";
import { pathToUnscopedClient } from "./unscoped-client.mjs";

/**
 * Checks a layout, or another file that renders outside every guard. Nothing found here is sure to be a hole.
 *
 * @param {string} file
 * @param {import("./unscoped-client.mjs").Imports} imports
 * @returns {string[]} Warnings.
 */
export function scanFrame(file, imports) {
  const warnings = [];
  const files = pathToUnscopedClient(file, imports);
  if (files) {
    const advice = "read protected data in the page, or list the file that reads only public data under `trusted`";
    warnings.push(
      `${file}: renders outside any guard, and reaches the unscoped client (${files.join(" > ")}); ${advice}`,
    );
  }
  const source = ts.createSourceFile(
    file,
    readFileSync(path.join(imports.root, file), "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const dynamic = source.statements.flatMap(exportsOf).find(([name]) => name === "dynamic");
  if (dynamic && !/^\W(auto|force-dynamic)\W/.test(dynamic[1]?.getText() ?? "")) {
    const harm = "a guarded page below it would be rendered once, for a signed-out visitor, and served to everyone";
    warnings.push(`${file}: export "dynamic" makes its pages static, so ${harm}; remove it`);
  }
  return warnings;
}
