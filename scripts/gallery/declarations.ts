import ts from "typescript";
import type { SourceQuote } from "@/lib/gallery/quote";
import { type Cut, type Line, QuoteError } from "./cut";
import { importsOf, namesUsedIn } from "./imports";

/** The named declarations of a file, with their comments and the imports that they use. With no names, all of it. */
export function cutSource({ file, names, highlight }: SourceQuote, text: string): Cut {
  const source = parse(file, text);
  const absent = names.find((name) => !source.statements.some((one) => namesOf(one).includes(name)));
  if (absent !== undefined) throw new QuoteError(`${file} has no top-level declaration "${absent}".`);

  const isWhole = names.length === 0;
  const chosen = source.statements.filter((one) => isWhole || namesOf(one).some((name) => names.includes(name)));
  const used = namesUsedIn(chosen);
  const imports = importsOf(source, used);
  const parts = [
    ...source.statements.filter(isDirective).map((one) => one.getText()),
    imports.map((one) => one.text).join("\n"),
    ...chosen.map((one) => one.getFullText().trim()),
  ];
  const code = isWhole ? text.trimEnd() : parts.filter(Boolean).join("\n\n");
  const others = source.statements.filter((one) => !chosen.includes(one)).flatMap(namesOf);
  return {
    path: file,
    extent: isWhole ? "whole file" : "excerpt",
    code,
    lines: highlighted(parse(file, code), highlight),
    imports: imports.map(({ module, names }) => ({ module, names })),
    omitted: others.filter((name) => used.has(name)),
  };
}

function parse(file: string, text: string): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/** `"use server"` or `"use client"`. */
function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isExportAssignment(statement)) return ["default"];
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(boundBy);
  const isNamed =
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement);
  if (!isNamed) return [];
  const isDefault = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
  return [...(isDefault ? ["default"] : []), ...(statement.name ? [statement.name.text] : [])];
}

function boundBy({ name }: ts.VariableDeclaration | ts.BindingElement): string[] {
  return ts.isIdentifier(name) ? [name.text] : [...name.elements].filter(ts.isBindingElement).flatMap(boundBy);
}

function highlighted(source: ts.SourceFile, fragments: readonly string[]): Line[] {
  const texts = source.text.split("\n");
  const rules = rulesIn(source);
  const ranges = fragments.flatMap((fragment) => {
    const found = texts.flatMap((text, at) => (text.includes(fragment) ? at : []));
    if (found.length === 0)
      throw new QuoteError(`The excerpt of ${source.fileName} has no \`${fragment}\` to highlight.`);
    return found.map((at) => rules.find(({ first, last }) => first <= at && at <= last) ?? { first: at, last: at });
  });
  return texts.map((text, at) =>
    ranges.some(({ first, last }) => first <= at && at <= last) ? { text, mark: "highlight" } : { text },
  );
}

/** The lines of each `allow(…)` and `deny(…)`, with whatever is chained to it. */
function rulesIn(source: ts.SourceFile): { first: number; last: number }[] {
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line;
  const rules: { first: number; last: number }[] = [];
  const visit = (node: ts.Node): void => {
    const isRule = ts.isCallExpression(node) && /^(allow|deny)\(/.test(node.getText());
    if (isRule) rules.push({ first: lineAt(node.getStart()), last: lineAt(node.end) });
    else node.forEachChild(visit);
  };
  visit(source);
  return rules;
}
