import ts from "typescript";
import { isWrapper, namesIn } from "./syntax.mjs";

/**
 * A top-level name of the same file, an export of another, or one of the marks below.
 *
 * @typedef {object} Use
 * @property {string} name
 * @property {string} [module]
 * @property {readonly string[]} members The properties that are read from it: `["asSystem"]` in `guards.asSystem`.
 */

export const EVERYTHING = "*";
export const CLIENT = "new PrismaClient";
export const GUARDS = "the guards";
export const SESSION = "a session";
export const LOCAL = "a local name";

/** What these are given is used only behind a scope, or to find out who is signed in. */
const SESSION_CALLS = /^(createScope|NextAuth|betterAuth)$/;

/**
 * What a statement uses to give a name its value.
 *
 * @param {ts.Statement} statement
 * @param {Use} use
 * @returns {Use[]}
 */
export function usesBehind(statement, { name, members }) {
  if (ts.isImportDeclaration(statement)) return importBehind(statement, name).map((one) => ({ ...one, members }));
  if (ts.isExportDeclaration(statement)) return exportBehind(statement, name).map((one) => ({ ...one, members }));
  const isWanted = (/** @type {string | undefined} */ given) => name === EVERYTHING || given === name;
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap((one) => usesOfDeclaration(one, isWanted, members));
  }
  if (ts.isExportAssignment(statement)) return isWanted("default") ? usesIn(statement.expression, members) : [];
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
    const isDefault = (ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) !== 0;
    return isWanted(statement.name?.text) || (isDefault && name === "default") ? usesIn(statement) : [];
  }
  // As in `if (production) prisma = new PrismaClient()`.
  const uses = usesIn(statement);
  return name === EVERYTHING || uses.some((use) => use.name === name) ? uses : [];
}

/**
 * @param {ts.Node | undefined} node
 * @param {readonly string[]} [members] The properties that are read from its value.
 * @returns {Use[]}
 */
export function usesIn(node, members = []) {
  if (node === undefined || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return [];
  if (ts.isIdentifier(node)) return [{ name: isLocal(node) ? LOCAL : node.text, members }];
  if (isWrapper(node) || ts.isAwaitExpression(node)) return usesIn(node.expression, members);
  if (ts.isPropertyAccessExpression(node)) return usesIn(node.expression, within(node.name.text, members));
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return usesIn(node.expression, within(node.argumentExpression.text, members));
  }
  if (ts.isVariableDeclaration(node)) return usesOfDeclaration(node, () => true, []);
  if (ts.isPropertyAssignment(node) || ts.isJsxAttribute(node)) return usesIn(node.initializer);
  if (ts.isBindingElement(node)) return [...usesIn(node.name, [propertyOf(node)]), ...usesIn(node.initializer)];
  if (ts.isNewExpression(node) && node.expression.getText().endsWith("PrismaClient"))
    return [{ name: CLIENT, members }];

  /** @type {Use[]} */
  const uses = [];
  if (ts.isCallExpression(node)) {
    const [callee, [first]] = [node.expression.getText(), node.arguments];
    if (callee === "createGuards") return [{ name: GUARDS, members }];
    if (SESSION_CALLS.test(callee)) return [{ name: SESSION, members }];
    if (["import", "require"].includes(callee) && first && ts.isStringLiteralLike(first)) {
      return [{ name: EVERYTHING, module: first.text, members }];
    }
    if (callee === "buildGuards") uses.push({ name: GUARDS, members });
  }
  node.forEachChild((child) => void uses.push(...usesIn(child)));
  return uses;
}

/**
 * @param {ts.VariableDeclaration} declaration
 * @param {(name: string) => boolean} isWanted
 * @param {readonly string[]} members
 * @returns {Use[]}
 */
function usesOfDeclaration({ name, initializer }, isWanted, members) {
  if (!namesIn(name).some(isWanted)) return [];
  if (!ts.isObjectBindingPattern(name)) return [...usesIn(initializer, members), ...defaultsIn(name)];
  return name.elements
    .filter((one) => namesIn(one.name).some(isWanted))
    .flatMap((one) => [
      ...usesIn(initializer, one.dotDotDotToken ? members : within(propertyOf(one), members)),
      ...usesIn(one.initializer),
      ...defaultsIn(one.name),
    ]);
}

/** @param {ts.BindingName} name */
function defaultsIn(name) {
  return ts.isIdentifier(name) ? [] : usesIn(name);
}

/** @param {ts.BindingElement} element */
function propertyOf({ name, propertyName = ts.isIdentifier(name) ? name : undefined }) {
  return propertyName?.getText().replace(/["'`[\]]/g, "") ?? "";
}

/**
 * The limit keeps two names that are defined by each other's properties from being followed for ever.
 *
 * @param {string} property
 * @param {readonly string[]} members
 */
function within(property, members) {
  return [property, ...members].slice(0, 4);
}

/**
 * Whether a parameter or an inner variable hides the top-level name, as a guard's `db` may hide an imported one.
 *
 * @param {ts.Identifier} identifier
 */
function isLocal(identifier) {
  const declares = (/** @type {{ name: ts.BindingName }} */ { name }) => namesIn(name).includes(identifier.text);
  const scope = ts.findAncestor(identifier, (node) => {
    if (ts.isFunctionLike(node)) return node.parameters.some(declares);
    if (!ts.isBlock(node)) return false;
    // A `var` in a top-level block is itself a top-level name.
    const lists = node.statements.filter(ts.isVariableStatement).map((one) => one.declarationList);
    return lists.some((list) => (list.flags & ts.NodeFlags.BlockScoped) !== 0 && list.declarations.some(declares));
  });
  return scope !== undefined;
}

/**
 * @param {ts.ImportDeclaration} statement
 * @param {string} name
 * @returns {Omit<Use, "members">[]}
 */
function importBehind({ importClause: clause, moduleSpecifier }, name) {
  if (!clause || !ts.isStringLiteral(moduleSpecifier) || /^type\s/.test(clause.getText())) return [];
  const from = moduleSpecifier.text;
  const bindings = clause.namedBindings;
  if (clause.name?.text === name) return [{ name: "default", module: from }];
  if (bindings === undefined) return [];
  if (ts.isNamespaceImport(bindings)) return bindings.name.text === name ? [{ name: EVERYTHING, module: from }] : [];
  const found = bindings.elements.filter((one) => !one.isTypeOnly && one.name.text === name);
  return found.map((one) => ({ name: (one.propertyName ?? one.name).text, module: from }));
}

/**
 * @param {ts.ExportDeclaration} statement
 * @param {string} name
 * @returns {Omit<Use, "members">[]}
 */
function exportBehind({ exportClause, moduleSpecifier, isTypeOnly }, name) {
  const isWanted = (/** @type {string} */ given) => name === EVERYTHING || given === name;
  const from = moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
  if (isTypeOnly) return [];
  if (exportClause === undefined) return [{ name, module: from }];
  if (ts.isNamespaceExport(exportClause))
    return isWanted(exportClause.name.text) ? [{ name: EVERYTHING, module: from }] : [];
  return exportClause.elements
    .filter((one) => !one.isTypeOnly && isWanted(one.name.text))
    .map((one) => ({ name: (one.propertyName ?? one.name).text, module: from }));
}
