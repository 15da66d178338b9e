/** @import TypeScript from "typescript" */
/** @import { CheckOptions } from "../../lib/authz-next/build-check/scan-project.mjs" */

/**
 * Reads the build check's options from the text of next.config, without running it.
 *
 * @param {typeof TypeScript} ts
 * @param {{ file: string, text: string }} nextConfig
 * @returns {{ options: CheckOptions, isComplete: boolean }} An option that is computed or imported is left out.
 */
export function checkOptionsIn(ts, { file, text }) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const constants = source.statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations);
  /** @type {Record<string, unknown>} */
  const options = {};
  let isComplete = true;

  /** @type {(node: TypeScript.Node | undefined, depth: number) => unknown} */
  function valueOf(node, depth) {
    if (node !== undefined && depth < 20) {
      const inner = (/** @type {TypeScript.Node | undefined} */ child) => valueOf(child, depth + 1);
      if (ts.isStringLiteralLike(node)) return node.text;
      if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) return undefined;
      if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return inner(node.expression);
      if (ts.isIdentifier(node))
        return inner(constants.find(({ name }) => name.getText(source) === node.text)?.initializer);
      if (ts.isArrayLiteralExpression(node)) return node.elements.map(inner).filter((item) => item !== undefined);
      if (ts.isObjectLiteralExpression(node)) {
        /** @type {[string | undefined, unknown][]} */
        const entries = node.properties.map((one) => [
          nameOf(one),
          inner(ts.isPropertyAssignment(one) ? one.initializer : one.name),
        ]);
        return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
      }
    }
    isComplete = false;
    return undefined;
  }

  /** @param {TypeScript.ObjectLiteralElementLike} property */
  function nameOf({ name }) {
    return name?.getText(source).replace(/["']/g, "");
  }

  /** @param {TypeScript.Node} node */
  function visit(node) {
    if (ts.isCallExpression(node) && node.expression.getText(source) === "withGuardCheck" && node.arguments[1]) {
      Object.assign(options, valueOf(node.arguments[1], 0));
    } else if (ts.isPropertyAssignment(node) && nameOf(node) === "pageExtensions") {
      options.pageExtensions ??= valueOf(node.initializer, 0);
    }
    node.forEachChild(visit);
  }

  visit(source);
  return { options, isComplete };
}
