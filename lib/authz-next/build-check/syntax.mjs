import ts from "typescript";

/** @typedef {{ module: string, path: string[] }} Reference A module, one of its exports, and properties of that. */
/** @typedef {[name: string, value?: ts.Expression]} Export */

/**
 * @param {string} file
 * @param {string} text
 */
export function parse(file, text) {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/**
 * @param {readonly ts.Statement[]} statements
 * @param {string} directive "use cache" also finds its variants, such as "use cache: remote".
 */
export function hasDirective(statements, directive) {
  return statements.some(
    (one) =>
      ts.isExpressionStatement(one) &&
      ts.isStringLiteral(one.expression) &&
      (directive === "use cache" ? one.expression.text.split(":")[0] : one.expression.text) === directive,
  );
}

/** @param {readonly ts.Statement[]} statements */
export function hasUseServer(statements) {
  return hasDirective(statements, "use server");
}

/**
 * The names of the functions that say "use server" in their own body.
 *
 * @param {ts.Node} node
 * @returns {string[]}
 */
export function inlineActions(node) {
  return functionsWith(node, "use server").map(nameOf);
}

/**
 * The functions that have a directive in their own body.
 *
 * @param {ts.Node} node
 * @param {string} directive
 * @returns {ts.Node[]}
 */
export function functionsWith(node, directive) {
  const found = ts.isBlock(node) && hasDirective(node.statements, directive) ? [node.parent] : [];
  node.forEachChild((child) => void found.push(...functionsWith(child, directive)));
  return found;
}

/**
 * Each named import, by the name that the file uses for it.
 *
 * @param {ts.SourceFile} source
 * @returns {Map<string, Reference>}
 */
export function importsOf(source) {
  /** @type {Map<string, Reference>} */
  const imports = new Map();
  for (const { importClause, moduleSpecifier } of source.statements.filter(ts.isImportDeclaration)) {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || !ts.isStringLiteral(moduleSpecifier)) continue;
    for (const { name, propertyName = name } of bindings.elements) {
      imports.set(name.text, { module: moduleSpecifier.text, path: [propertyName.text] });
    }
  }
  return imports;
}

/**
 * @param {ts.Expression | undefined} node
 * @param {ReadonlyMap<string, Reference>} imports
 * @returns {Reference | null}
 */
export function referenceOf(node, imports) {
  if (node && ts.isIdentifier(node)) return imports.get(node.text) ?? null;
  if (!node || !ts.isPropertyAccessExpression(node)) return null;
  const owner = referenceOf(node.expression, imports);
  return owner && { module: owner.module, path: [...owner.path, node.name.text] };
}

/**
 * Each value that a statement exports, with its expression if that is written in place and can't be reassigned.
 *
 * @param {ts.Statement} statement
 * @returns {Export[]}
 */
export function exportsOf(statement) {
  if (ts.isExportAssignment(statement)) return [["default", statement.expression]];
  if (ts.isExportDeclaration(statement)) {
    const { exportClause, isTypeOnly } = statement;
    if (isTypeOnly) return [];
    return exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements.filter((one) => !one.isTypeOnly).map(({ name }) => [name.text])
      : [["*"]];
  }
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)?.map(({ kind }) => kind)) || [];
  if (!modifiers.includes(ts.SyntaxKind.ExportKeyword)) return [];
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [];
  if (ts.isVariableStatement(statement)) {
    const constant = (statement.declarationList.flags & ts.NodeFlags.Const) !== 0;
    return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
      namesIn(name).map(
        (one) => /** @type {Export} */ ([one, constant && ts.isIdentifier(name) ? initializer : undefined]),
      ),
    );
  }
  return [[modifiers.includes(ts.SyntaxKind.DefaultKeyword) ? "default" : nameOf(statement)]];
}

/**
 * The names that a declaration binds: one, or several if it destructures.
 *
 * @param {ts.BindingName} name
 * @returns {string[]}
 */
export function namesIn(name) {
  if (ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((one) => (ts.isBindingElement(one) ? namesIn(one.name) : []));
}

/**
 * An expression without the brackets, `as`, `satisfies` and `!` around it, none of which changes its value.
 *
 * @param {ts.Expression} node
 * @returns {ts.Expression}
 */
export function unwrap(node) {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** @param {ts.Node} node */
export function isWrapper(node) {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** @param {ts.Node} node */
export function nameOf(node) {
  return ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (node))?.getText() ?? "anonymous";
}
