import { isScript, roleOf } from "./conventions.mjs";
import { problemWith } from "./export-rules.mjs";
import { fault, messagesOf } from "./finding.mjs";
import { guardCallOf } from "./guard-calls.mjs";
import { exportsOf, hasDirective, importsOf, inlineActions, parse, referenceOf } from "./syntax.mjs";

/** @import ts from "typescript" */
/** @import { ServedFile } from "./export-rules.mjs" */
/** @import { Finding } from "./finding.mjs" */
/** @import { Reference } from "./syntax.mjs" */
/** @import { Target } from "./targets.mjs" */
/** @import { Start } from "./unscoped-client.mjs" */

/** @typedef {"page" | "route" | "action"} Kind */
/** @typedef {Record<Kind, readonly string[]> & { metadata?: readonly string[], forVisitors?: readonly string[] }} GuardNames */
/** @typedef {{ guarded: GuardedExport[], faults: string[] }} Scan */
/** @typedef {{ guarded: GuardedExport[], findings: Finding[] }} Inspection */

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
 * @property {readonly string[]} [builders]
 * @property {readonly string[]} [pageExtensions]
 * @property {(target: Target, file: string, start: Start) => string[] | undefined} [pathTo] Follows imports. Without it,
 *   every export is taken to reach a database.
 */

/** The exports with which a file of the Pages Router answers a request. */
const PAGES_EXPORTS = ["default", "getServerSideProps", "getStaticProps", "getStaticPaths", "*"];

/**
 * `inspectFile`, with each finding as its message.
 *
 * @param {string} file
 * @param {() => string} read
 * @param {Project} project
 * @returns {Scan}
 */
export function scanFile(file, read, project) {
  const { guarded, findings } = inspectFile(file, read, project);
  return { guarded, faults: messagesOf(findings).faults };
}

/**
 * Checks one file's syntax. Only `export const name = guard(…)` and `export default guard(…)` count as guarded, and the
 * guard must be imported from the app's guards file. Any other way to write it is reported, even one that would be safe at
 * run time.
 *
 * @param {string} file
 * @param {() => string} read
 * @param {Project} project
 * @returns {Inspection}
 */
export function inspectFile(file, read, project) {
  const role = roleOf(file, project.pageExtensions);
  if (role === "unreadable") return { guarded: [], findings: [unreadableFile(file)] };
  const text = isScript(file) ? read() : "";
  if ((role === undefined || role === "frame") && !text.includes("use server")) return { guarded: [], findings: [] };

  const source = parse(file, text);
  const findings = inlineActions(source).map((name) => {
    const advice = `export it with ${project.names?.action?.[0] ?? "action"}() from a "use server" file`;
    return fault(file, `use server: ${name}`, `inline server action "${name}" has no rule; ${advice}`);
  });
  if (role === "pages") findings.push(...pagesRouterFaults(file, source));

  const directive = /** @type {const} */ (["use server", "use client"]).find((one) =>
    hasDirective(source.statements, one),
  );
  const served = role === "pages" || role === "frame" ? undefined : role;
  if (served === undefined && directive !== "use server") return { guarded: [], findings };
  const exported = inspectExports(source, { file, role: served, directive, project });
  return { guarded: exported.guarded, findings: [...findings, ...exported.findings] };
}

/** @param {string} file */
export function unreadableFile(file) {
  const advice = "serve its content from a guarded page or route, or list it under `unguarded` if it is public";
  return fault(file, "whole file", `Next.js would serve this file, and it cannot be guarded; ${advice}`);
}

/**
 * @param {ts.SourceFile} source
 * @param {Omit<ServedFile, "isPerCaller">} about
 * @returns {Inspection}
 */
function inspectExports(source, about) {
  const { file, role, directive, project } = about;
  const kind = directive === "use server" ? "action" : role === "page" || role === "route" ? role : undefined;
  const imports = importsOf(source);
  const all = source.statements
    .flatMap(exportsOf)
    .map(([name, value]) => ({ name, value, ...guardCallOf(value, imports, project) }));
  const served = { ...about, isPerCaller: all.some(({ guards }) => guards.some((guard) => guard !== "forVisitors")) };

  /** @type {Inspection} */
  const { guarded, findings } = { guarded: [], findings: [] };
  if (all.length === 0 && (kind === "page" || kind === "route")) {
    findings.push(fault(file, "no export", `exports no guarded ${kind}`));
  }
  if (/\bmodule\.exports\b|\bexports[.[]\S/.test(source.text)) {
    findings.push(fault(file, "module.exports", "CommonJS exports cannot be checked; use `export`"));
  }
  for (const exported of all) {
    const { name, guards, args } = exported;
    const problem = problemWith(exported, served);
    if (problem !== undefined) findings.push(fault(file, name, `export "${name}" ${problem}`));
    else if (kind && guards.includes(kind)) guarded.push({ file, kind, name, entry: referenceOf(args[0], imports) });
    else if (kind && guards.includes("forVisitors") && ["default", "GET", "HEAD"].includes(name)) {
      guarded.push({ file, kind, name, entry: null });
    }
  }
  return { guarded, findings };
}

/**
 * @param {string} file
 * @param {ts.SourceFile} source
 */
function pagesRouterFaults(file, source) {
  const exported = source.statements.flatMap(exportsOf).map(([name]) => name);
  const names = PAGES_EXPORTS.filter((name) => name === "default" || exported.includes(name));
  const advice = "move it to the App Router, or check access in it yourself and list it under `unguarded`";
  return names.map((name) => fault(file, name, `export "${name}" cannot be guarded in the Pages Router; ${advice}`));
}
