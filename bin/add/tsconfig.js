import path from "node:path";
import { textOf } from "./app.js";

/** @import { App } from "./app.js" */
/** @import { Compiler } from "./typescript.js" */

/** @typedef {{ target?: string, module?: string, strict?: boolean, strictNullChecks?: boolean }} Settings */

/**
 * What must change in tsconfig.json for the kit to type-check.
 *
 * @param {App} app
 * @param {Compiler | undefined} compiler
 * @returns {string[]} One step, or none.
 */
export function tsconfigSteps({ root, typescriptVersion }, compiler) {
  const file = path.join(root, "tsconfig.json");
  const text = withoutComments(textOf(file));
  const own = settingsIn(text);
  const inherits = /"(extends|references)"\s*:/.test(text);
  const { target, module = "", strict, strictNullChecks } = compiler ? resolvedSettings(file, compiler) : own;

  // TypeScript 6 has defaults that suit the kit. But Next.js writes `"strict": false` into a file that inherits nothing.
  const isTypeScript6 = Number(/\d+/.exec(typescriptVersion ?? "")?.[0]) >= 6;
  const hasTarget =
    target === undefined ? isTypeScript6 || /^node(1|2|next)/i.test(module) : !/^es(3|5|6|2015|2016)$/i.test(target);
  const hasNullChecks = strictNullChecks ?? strict ?? (isTypeScript6 && inherits);
  const changes = [
    ...(hasTarget ? [] : ['"target": "ES2017"']),
    ...(hasNullChecks ? [] : ['"strictNullChecks": true']),
  ];
  if (changes.length === 0) return [];

  const unless = inherits && !compiler ? ", unless the file that it extends already does" : "";
  return [
    `The kit won't type-check until you set this under "compilerOptions" in tsconfig.json${unless}:\n\n  ${changes.join(",\n  ")}`,
  ];
}

/**
 * @param {string} file
 * @param {Compiler} compiler
 * @returns {Settings} With those of the files that it extends.
 */
function resolvedSettings(file, { ts }) {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { target, module, strict, strictNullChecks } =
    ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options ?? {};
  return {
    target: target === undefined ? undefined : ts.ScriptTarget[target],
    module: module === undefined ? undefined : ts.ModuleKind[module],
    strict,
    strictNullChecks,
  };
}

/**
 * For when TypeScript isn't installed yet.
 *
 * @param {string} text
 * @returns {Settings}
 */
function settingsIn(text) {
  const valueOf = (/** @type {string} */ name) => new RegExp(`"${name}"\\s*:\\s*"?(\\w+)`).exec(text)?.[1];
  const flag = (/** @type {string} */ name) => (valueOf(name) === undefined ? undefined : valueOf(name) === "true");
  return {
    target: valueOf("target"),
    module: valueOf("module"),
    strict: flag("strict"),
    strictNullChecks: flag("strictNullChecks"),
  };
}

/**
 * Strings are matched too, and kept, because a path such as "@/*" looks like the start of a comment.
 *
 * @param {string} text
 * @returns {string}
 */
function withoutComments(text) {
  return text.replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
}
