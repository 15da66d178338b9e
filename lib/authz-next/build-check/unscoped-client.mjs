import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { hasDirective } from "./syntax.mjs";

/**
 * @typedef {object} Imports
 * @property {string} root
 * @property {(specifier: string, from: string) => string} resolve
 * @property {readonly string[]} trusted
 */

/** What these are given is used only behind a guard, or to find out who is signed in. */
const SAFE_CALLS = /^(createGuards|createScope|NextAuth|betterAuth)$/;

const EVERYTHING = "*";

/**
 * Follows what a file uses, one top-level name at a time, and returns the files on the way to a Prisma client. It reads
 * names and no types, so it can report a use that is harmless.
 *
 * @param {string} file
 * @param {Imports} imports
 * @returns {string[] | undefined}
 */
export function pathToUnscopedClient(file, { root, resolve, trusted }) {
  /** @type {Set<string>} */
  const seen = new Set();
  /** @type {Map<string, ts.SourceFile>} */
  const parsed = new Map();

  /** @type {(file: string, name: string) => string[] | undefined} */
  function fromName(file, name) {
    if (seen.has(`${file} ${name}`) || trusted.includes(file)) return undefined;
    seen.add(`${file} ${name}`);
    const source = parsed.get(file) ?? parse(root, file);
    parsed.set(file, source);
    // An action has its own guard, and a client component can't load Prisma.
    if (hasDirective(source.statements, "use server") || hasDirective(source.statements, "use client"))
      return undefined;
    for (const use of source.statements.flatMap((statement) => usesBehind(statement, name))) {
      const rest =
        use === CLIENT ? [] : use.module === undefined ? fromName(file, use.name)?.slice(1) : fromImport(file, use);
      if (rest) return [file, ...rest];
    }
    return undefined;
  }

  /** @type {(from: string, use: Use) => string[] | undefined} */
  function fromImport(from, { module = "", name }) {
    const target = resolve(module, from);
    const isReadable = /(?<!\.d)\.[cm]?[jt]sx?$/.test(target) && !/(^|\/)node_modules\//.test(target);
    if (isReadable) return fromName(target, name);
    // A built package hides its source, so go by the name.
    return name === "prisma" ? [module] : undefined;
  }

  return fromName(file, EVERYTHING);
}

/**
 * @param {string} root
 * @param {string} file
 */
function parse(root, file) {
  return ts.createSourceFile(file, readFileSync(path.join(root, file), "utf8"), ts.ScriptTarget.Latest, true);
}

/** @typedef {{ name: string, module?: string }} Use A top-level name of the same file, or an export of another. */

/** @type {Use} */
const CLIENT = { name: "new PrismaClient" };

/**
 * What a statement uses to give a name its value.
 *
 * @param {ts.Statement} statement
 * @param {string} name
 * @returns {Use[]}
 */
function usesBehind(statement, name) {
  if (ts.isImportDeclaration(statement)) return importBehind(statement, name);
  const isWanted = (/** @type {string | undefined} */ given) => name === EVERYTHING || given === name;
  if (ts.isExportDeclaration(statement)) {
    const { exportClause, moduleSpecifier, isTypeOnly } = statement;
    const module = moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
    if (isTypeOnly) return [];
    if (exportClause === undefined) return [{ name, module }];
    if (ts.isNamespaceExport(exportClause))
      return isWanted(exportClause.name.text) ? [{ name: EVERYTHING, module }] : [];
    return exportClause.elements
      .filter((one) => !one.isTypeOnly && isWanted(one.name.text))
      .map((one) => ({ name: (one.propertyName ?? one.name).text, module }));
  }
  if (ts.isVariableStatement(statement)) {
    const declared = statement.declarationList.declarations;
    return declared
      .filter((one) => isWanted(undefined) || mentions(one.name, name))
      .flatMap((one) => usesIn(one.initializer));
  }
  if (ts.isExportAssignment(statement)) return isWanted("default") ? usesIn(statement.expression) : [];
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
    const isDefault = (ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) !== 0;
    return isWanted(statement.name?.text) || (isDefault && name === "default") ? usesIn(statement) : [];
  }
  // As in `if (production) prisma = new PrismaClient()`.
  return isWanted(undefined) || mentions(statement, name) ? usesIn(statement) : [];
}

/**
 * @param {ts.ImportDeclaration} statement
 * @param {string} name
 * @returns {Use[]}
 */
function importBehind({ importClause: clause, moduleSpecifier }, name) {
  if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword || !ts.isStringLiteral(moduleSpecifier)) return [];
  const module = moduleSpecifier.text;
  const bindings = clause.namedBindings;
  if (clause.name?.text === name) return [{ name: "default", module }];
  if (bindings === undefined) return [];
  if (ts.isNamespaceImport(bindings)) return bindings.name.text === name ? [{ name: EVERYTHING, module }] : [];
  const found = bindings.elements.filter((one) => !one.isTypeOnly && one.name.text === name);
  return found.map((one) => ({ name: (one.propertyName ?? one.name).text, module }));
}

/**
 * @param {ts.Node} node
 * @param {string} name
 */
function mentions(node, name) {
  return usesIn(node).some((use) => use.name === name);
}

/**
 * @param {ts.Node | undefined} node
 * @returns {Use[]}
 */
function usesIn(node) {
  if (node === undefined || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return [];
  if (ts.isIdentifier(node)) return [{ name: node.text }];
  if (ts.isPropertyAccessExpression(node)) return usesIn(node.expression);
  if (ts.isPropertyAssignment(node) || ts.isJsxAttribute(node)) return usesIn(node.initializer);
  if (ts.isNewExpression(node) && node.expression.getText().endsWith("PrismaClient")) return [CLIENT];
  if (ts.isCallExpression(node)) {
    const [callee, [first]] = [node.expression.getText(), node.arguments];
    if (SAFE_CALLS.test(callee)) return [];
    if (["import", "require"].includes(callee) && first && ts.isStringLiteral(first)) {
      return [{ name: EVERYTHING, module: first.text }];
    }
  }
  /** @type {Use[]} */
  const uses = [];
  node.forEachChild((child) => void uses.push(...usesIn(child)));
  return uses;
}
