import ts from "typescript";

/** A page, route method or server action that was made by a guard. */
export interface Door {
  readonly file: string;
  readonly kind: "page" | "route" | "action";
  /** The export: `default`, a method, or the action's name. */
  readonly name: string;
  /** Where the guard's first argument comes from: a module, an export, and properties of that. */
  readonly gate: { readonly module: string; readonly path: readonly string[] } | null;
}

export interface Scan {
  readonly doors: Door[];
  readonly faults: string[];
}

const GUARD_MODULES = ["@/lib/http", "@/lib/guard"];

const GUARDS = { page: ["page"], route: ["route", "handler"], action: ["action"] };

/** Exports that Next.js reads as settings. They run for nobody. Anything else, such as `generateMetadata`, would. */
const SETTINGS = new Set(["metadata", "viewport", "maxDuration"]);

/** Files that Next.js serves by convention, with no place for a guard. */
const UNGUARDABLE =
  /^(src\/|pages\/|app\/(.*\/)?(default|sitemap|robots|manifest|(apple-)?icon\d*|(opengraph|twitter)-image\d*)\.[jt]sx?$)/;

/**
 * Reads one file's syntax. Only `export const name = guard(gate, …)` and `export default guard(gate, …)`
 * count, with the guard imported from lib/http. Any other way to export is a fault, however it would run.
 */
export function scanFile(file: string, text: string): Scan {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const faults = inlineActions(source).map(
    (name) => `${file}: inline server action "${name}" has no rule; export it with action()`,
  );
  if (UNGUARDABLE.test(file)) faults.push(`${file}: Next.js would serve this file, and it cannot be guarded`);
  if (/^app\/(.*\/)?loading\.\w+$/.test(file))
    faults.push(`${file}: a loading file streams a 200 before the guard can refuse`);

  const kind = isServerModule(source.statements)
    ? "action"
    : (/^app\/(?:.*\/)?(page|route)\.\w+$/.exec(file)?.[1] as Door["kind"] | undefined);
  if (kind === undefined) return { doors: [], faults };

  const imports = importsOf(source);
  const exported = source.statements.flatMap(exportsOf);
  if (exported.length === 0 && kind !== "action") faults.push(`${file}: exports no guarded ${kind}`);
  if (/\bmodule\.exports\b|\bexports[.[]/.test(text)) faults.push(`${file}: CommonJS exports cannot be checked`);

  const doors = exported.flatMap(([name, value]): Door[] => {
    if (kind !== "action" && SETTINGS.has(name)) return [];
    const call = value && ts.isCallExpression(value) ? value : undefined;
    const guard = call && ts.isIdentifier(call.expression) ? imports.get(call.expression.text) : undefined;
    if (guard && GUARD_MODULES.includes(guard.module) && GUARDS[kind].includes(guard.path[0] ?? "")) {
      return [{ file, kind, name, gate: referenceOf(call?.arguments[0], imports) }];
    }
    faults.push(`${file}: export "${name}" has no rule; make it with ${GUARDS[kind][0]}() from @/lib/http`);
    return [];
  });
  return { doors, faults };
}

function isServerModule(statements: readonly ts.Statement[]): boolean {
  return statements.some(
    (one) =>
      ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression) && one.expression.text === "use server",
  );
}

function inlineActions(node: ts.Node): string[] {
  const found: string[] = [];
  if (ts.isBlock(node) && isServerModule(node.statements)) {
    found.push(ts.getNameOfDeclaration(node.parent as ts.Declaration)?.getText() ?? "anonymous");
  }
  node.forEachChild((child) => void found.push(...inlineActions(child)));
  return found;
}

type Imports = ReadonlyMap<string, NonNullable<Door["gate"]>>;

function importsOf(source: ts.SourceFile): Imports {
  const entries = source.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const names =
      importClause?.namedBindings && ts.isNamedImports(importClause.namedBindings)
        ? importClause.namedBindings.elements
        : [];
    const module = (moduleSpecifier as ts.StringLiteral).text;
    return names.map(({ name, propertyName = name }) => [name.text, { module, path: [propertyName.text] }] as const);
  });
  return new Map(entries);
}

function referenceOf(node: ts.Expression | undefined, imports: Imports): Door["gate"] {
  if (node && ts.isIdentifier(node)) return imports.get(node.text) ?? null;
  if (!node || !ts.isPropertyAccessExpression(node)) return null;
  const owner = referenceOf(node.expression, imports);
  return owner && { module: owner.module, path: [...owner.path, node.name.text] };
}

/** Each value that a statement exports, with its expression where that is plain to see and cannot be reassigned. */
function exportsOf(statement: ts.Statement): [name: string, value?: ts.Expression][] {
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
    return statement.declarationList.declarations.map(({ name, initializer }) => [
      name.getText(),
      constant && ts.isIdentifier(name) ? initializer : undefined,
    ]);
  }
  return [
    [
      modifiers.includes(ts.SyntaxKind.DefaultKeyword)
        ? "default"
        : (ts.getNameOfDeclaration(statement as unknown as ts.Declaration)?.getText() ?? "?"),
    ],
  ];
}
