import path from "node:path";
import ts from "typescript";
import type { Import } from "@/lib/gallery/quote";

const LINE_WIDTH = 120;

/** The names that some code refers to. A property's or an attribute's own name is not one. */
export function namesUsedIn(nodes: readonly ts.Node[]): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && isReference(node)) names.add(node.text);
    node.forEachChild(visit);
  };
  nodes.forEach(visit);
  return names;
}

function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isBindingElement(parent)) return parent.initializer === node;
  return !("name" in parent && parent.name === node);
}

/** Each import of a file that binds one of these names, with its other names left out. */
export function importsOf(source: ts.SourceFile, used: ReadonlySet<string>): (Import & { text: string })[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    if (importClause === undefined || !ts.isStringLiteral(moduleSpecifier)) return [];
    const { name, namedBindings, phaseModifier } = importClause;
    const isUsed = (binding: { name: ts.Identifier }): boolean => used.has(binding.name.text);
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements.filter(isUsed) : [];
    const whole = [
      ...(name && used.has(name.text) ? [name.text] : []),
      ...(namedBindings && ts.isNamespaceImport(namedBindings) && isUsed(namedBindings)
        ? [namedBindings.getText()]
        : []),
    ];
    if (named.length + whole.length === 0) return [];

    const keyword = phaseModifier === ts.SyntaxKind.TypeKeyword ? "import type" : "import";
    const print = (braces: string): string =>
      `${keyword} ${[...whole, ...(named.length > 0 ? [braces] : [])].join(", ")} from ${moduleSpecifier.getText()};`;
    const parts = named.map((one) => one.getText());
    const oneLine = print(`{ ${parts.join(", ")} }`);
    return {
      module: resolve(moduleSpecifier.text, source.fileName),
      names: named.map((one) => one.name.text),
      text: oneLine.length <= LINE_WIDTH ? oneLine : print(`{\n${wrapped(parts)}\n}`),
    };
  });
}

/** Several names to a line, so that a long import doesn't push the code off the screen. */
function wrapped(names: readonly string[]): string {
  const lines = `${names.join(", ")},`.match(/\S.{0,100},/g) ?? [];
  return lines.map((line) => `  ${line}`).join("\n");
}

function resolve(specifier: string, importer: string): string {
  return specifier.startsWith(".") ? path.posix.join(importer, "..", specifier) : specifier.replace(/^@\//, "");
}
