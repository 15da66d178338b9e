import ts from "typescript";
import { conventionOf, isScript } from "./conventions.mjs";
import { exportsOf, hasUseServer, importsOf, inlineActions, referenceOf } from "./syntax.mjs";

/** @import { Reference } from "./syntax.mjs" */

/** @typedef {"page" | "route" | "action"} Kind */
/** @typedef {Record<Kind, readonly string[]>} GuardNames */
/** @typedef {{ guarded: GuardedExport[], faults: string[] }} Scan */

/**
 * A page, route method or server action that was made by a guard.
 *
 * @typedef {object} GuardedExport
 * @property {string} file
 * @property {Kind} kind
 * @property {string} name The export: `default`, a method, or the action's name.
 * @property {Reference | null} entry Where the guard's first argument is imported from, if it is.
 */

/**
 * @typedef {object} Project
 * @property {(specifier: string) => boolean} isGuardModule
 * @property {string} guardsFile What to call that module in a message.
 * @property {Partial<GuardNames>} [names]
 * @property {readonly string[]} [pageExtensions]
 */

/** Exports that Next.js reads as static settings. They run no code for a request, and cache nothing. */
const SETTINGS = new Set(["metadata", "viewport", "maxDuration", "runtime", "preferredRegion"]);

/** Other exports that Next.js recognizes. No guard can produce them, so each has its own advice. */
const ADVICE = new Map([
  ["generateMetadata", "it would run unguarded, so render a <title> in the page instead"],
  ["generateStaticParams", "a guarded page is rendered for each caller, so remove it"],
  ["revalidate", "a guarded reply is never cached, so remove it"],
  ["dynamic", 'a guarded reply is never cached, so remove it or make it "force-dynamic"'],
]);

/**
 * Checks one file's syntax. Only `export const name = guard(…)` and `export default guard(…)` count as guarded, and the
 * guard must be imported from the app's guards file. Any other export is reported, even one that would be safe at run
 * time.
 *
 * @param {string} file
 * @param {() => string} read
 * @param {Project} project
 * @returns {Scan}
 */
export function scanFile(file, read, project) {
  const convention = conventionOf(file, project.pageExtensions);
  /** @type {Scan} */
  const scan = { guarded: [], faults: [] };
  const fault = (/** @type {string} */ message) => scan.faults.push(`${file}: ${message}`);
  if (convention === "unguardable") fault("Next.js would serve this file, and it cannot be guarded");
  if (convention === "loading")
    fault("a loading file streams a 200 before the guard can refuse; use <Suspense> in the page");

  const served = convention === "page" || convention === "route" ? convention : undefined;
  const text = isScript(file) ? read() : "";
  if (served === undefined && !text.includes("use server")) return scan;

  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  for (const name of inlineActions(source)) {
    fault(`inline server action "${name}" has no rule; export it with action() from a "use server" file`);
  }
  const kind = hasUseServer(source.statements) ? "action" : served;
  if (kind === undefined) return scan;

  const imports = importsOf(source);
  const exported = source.statements.flatMap(exportsOf);
  const guards = project.names?.[kind] ?? [kind];
  if (exported.length === 0 && kind !== "action") fault(`exports no guarded ${kind}`);
  if (/\bmodule\.exports\b|\bexports[.[]\S/.test(text)) fault("CommonJS exports cannot be checked; use `export`");

  for (const [name, value] of exported) {
    if (kind !== "action" && isSetting(name, value)) continue;
    const call = value && ts.isCallExpression(value) ? value : undefined;
    const guard = call && ts.isIdentifier(call.expression) ? imports.get(call.expression.text) : undefined;
    if (guard && guards.includes(guard.path[0] ?? "") && project.isGuardModule(guard.module)) {
      scan.guarded.push({ file, kind, name, entry: referenceOf(call?.arguments[0], imports) });
    } else {
      const advice = ADVICE.get(name) ?? `make it with ${guards[0]}() from ${project.guardsFile}`;
      fault(`export "${name}" has no rule; ${advice}`);
    }
  }
  return scan;
}

/**
 * @param {string} name
 * @param {ts.Expression | undefined} value
 */
function isSetting(name, value) {
  if (name === "dynamic") return value !== undefined && ts.isStringLiteral(value) && value.text === "force-dynamic";
  return SETTINGS.has(name);
}
