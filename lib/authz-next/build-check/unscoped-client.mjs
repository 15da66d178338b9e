import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { hasDirective, parse } from "./syntax.mjs";
import { UNSCOPED_CLIENT } from "./targets.mjs";
import { CLIENT, EVERYTHING, GUARDS, LOCAL, SESSION, usesBehind, usesIn } from "./uses.mjs";

/** @import { Target } from "./targets.mjs" */
/** @import { Use } from "./uses.mjs" */

/**
 * @typedef {object} Imports
 * @property {string} root
 * @property {(specifier: string, from: string) => string} resolve
 * @property {readonly string[]} trusted
 * @property {Map<string, ts.SourceFile>} [parsed] Shared between searches, so that each file is parsed once.
 */

/** @typedef {string | readonly ts.Node[]} Start An export's name, or pieces of the file's code. */

/**
 * The files on the way from anything in this file to a Prisma client that skips the policies.
 *
 * @param {string} file
 * @param {Imports} imports
 * @returns {string[] | undefined}
 */
export function pathToUnscopedClient(file, imports) {
  return pathTo(UNSCOPED_CLIENT, file, EVERYTHING, imports);
}

/**
 * Follows what some code uses, one top-level name at a time, and returns the files on the way to the target. It reads
 * names and no types, so it can report a use that is harmless.
 *
 * @param {Target} target
 * @param {string} file
 * @param {Start} start
 * @param {Imports} imports
 * @returns {string[] | undefined}
 */
export function pathTo(target, file, start, { root, resolve, trusted, parsed = new Map() }) {
  /** @type {Set<string>} */
  const seen = new Set();
  // The guards may be handed on whole, and the wanted property read somewhere else, as in `(all) => all.asSystem(…)`.
  /** @type {{ way?: string[], isRead?: boolean }} */
  const wholeGuards = {};

  /** @param {string} file */
  function sourceOf(file) {
    const source = parsed.get(file) ?? parse(file, readFileSync(path.join(root, file), "utf8"));
    parsed.set(file, source);
    return source;
  }

  /** @type {(uses: readonly Use[], file: string, way: string[]) => string[] | undefined} */
  function fromUses(uses, file, way) {
    for (const use of uses) {
      const key = [file, use.module, use.name, ...use.members].join("\n");
      if (seen.has(key)) continue;
      seen.add(key);
      const found = use.module === undefined ? fromName(use, file, way) : fromImport(use, file, way);
      if (found) return found;
    }
    return undefined;
  }

  /** @type {(use: Use, file: string, way: string[]) => string[] | undefined} */
  function fromName(use, file, way) {
    const [member] = use.members;
    const readsTarget = member !== undefined && target.guards.includes(member);
    if (use.name === target.mark || (use.name === GUARDS && readsTarget)) return way;
    if (use.name === GUARDS && member === undefined) wholeGuards.way ??= way;
    if (use.members.some((one) => target.guards.includes(one))) wholeGuards.isRead = true;
    if ([CLIENT, GUARDS, SESSION, LOCAL].includes(use.name)) return undefined;
    const uses = sourceOf(file).statements.flatMap((statement) => usesBehind(statement, use));
    return fromUses(uses, file, way);
  }

  /** @type {(use: Use, from: string, way: string[]) => string[] | undefined} */
  function fromImport({ module = "", name, members }, from, way) {
    const file = resolve(module, from);
    if (trusted.includes(file) || trusted.includes(module)) return undefined;
    // Of `import * as guards`, only `guards.getContext` may be used.
    const [member, ...rest] = members;
    const use = name === EVERYTHING && member !== undefined ? { name: member, members: rest } : { name, members };
    // Other libraries have a `createSystem` too.
    const isKit = /(^|\/)authz-(prisma|next)(\/|$)/.test(file || module);
    if (target.isUnscoped && isKit && use.name === "createSystem") return way;

    const isReadable = /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !/(^|\/)node_modules\//.test(file);
    if (!isReadable) return target.isInPackage(name, module) ? [...way, module] : undefined;
    const source = sourceOf(file);
    // A client component can't load Prisma. An action has its own guard, which reads the caller.
    if (hasDirective(source.statements, "use client")) return undefined;
    if (target.isUnscoped && hasDirective(source.statements, "use server")) return undefined;
    const isOpaque = !ts.isExternalModule(source) && (name === EVERYTHING || target.readsCommonJs);
    // In `import(…).then(…)`, the member is the promise's and not the module's.
    const isWhole = isOpaque || (name === EVERYTHING && ["then", "catch", "finally"].includes(use.name));
    return fromUses([isWhole ? { name: EVERYTHING, members: [] } : use], file, [...way, file]);
  }

  const { statements } = sourceOf(file);
  if (trusted.includes(file) || hasDirective(statements, "use client")) return undefined;
  if (start === EVERYTHING && hasDirective(statements, "use server")) return undefined;
  const uses = typeof start === "string" ? [{ name: start, members: [] }] : start.flatMap((node) => usesIn(node));
  return fromUses(uses, file, [file]) ?? (wholeGuards.isRead ? wholeGuards.way : undefined);
}
