import ts from "typescript";
import { unwrap } from "./syntax.mjs";

/** @import { Project } from "./scan-file.mjs" */
/** @import { Reference } from "./syntax.mjs" */

/** @typedef {"page" | "route" | "action" | "metadata" | "forVisitors"} Guard */
/** @typedef {{ guards: Guard[], args: readonly ts.Expression[] }} GuardCall One function may be named as several guards. */

/** @type {Guard[]} */
const GUARDS = ["page", "route", "action", "metadata", "forVisitors"];

/**
 * Says which guard made a value. Only a call of something that is imported from the app's guards file counts.
 *
 * @param {ts.Expression | undefined} value
 * @param {ReadonlyMap<string, Reference>} imports
 * @param {Project} project
 * @returns {GuardCall}
 */
export function guardCallOf(value, imports, { isGuardModule, names, builders = [] }) {
  /** @param {ts.Expression} node */
  const nameInGuardsFile = (node) => {
    const reference = ts.isIdentifier(node) ? imports.get(node.text) : undefined;
    return (reference && isGuardModule(reference.module) ? reference.path[0] : undefined) ?? "";
  };
  const call = value && unwrap(value);
  if (call === undefined || !ts.isCallExpression(call)) return { guards: [], args: [] };

  const called = nameInGuardsFile(call.expression);
  const guards = GUARDS.filter((guard) => called !== "" && (names?.[guard] ?? [guard]).includes(called));
  if (guards.length > 0) return { guards, args: call.arguments };
  const builder = nameInGuardsFile(startOfChain(call));
  return { guards: builder !== "" && builders.includes(builder) ? ["action"] : [], args: [] };
}

/**
 * @param {ts.Expression} node
 * @returns {ts.Expression} The `a` of `a.b(…).c(…)`.
 */
function startOfChain(node) {
  return ts.isCallExpression(node) || ts.isPropertyAccessExpression(node) ? startOfChain(node.expression) : node;
}
