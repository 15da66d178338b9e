import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entryPointOf, readTable } from "@/e2e/access-matrix/table";
import { without } from "@/lib/base/lists";
import { digest } from "@/lib/base/secrets";
import { SETTING_NAMES } from "@/lib/base/settings";
import { ROOT, inRoot } from "@/scripts/paths";
import { createProgram } from "@/scripts/program";
import { FORMATS, readReleased } from "./formats";

const NAMES = Object.fromEntries(FORMATS.map((format) => [format, JSON.parse(readReleased(format, "names.json"))]));

const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const fileOf = (name) =>
  ts.resolveModuleName(name, inRoot("proxy.ts"), options, ts.sys).resolvedModule?.resolvedFileName;

/** Listing a module's exports needs none of the packages, which would take most of the time to read. */
function projectWithoutPackages(files) {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => (file.includes("/node_modules/") ? undefined : read(file, ...rest));
  return ts.createProgram(files, { ...options, types: [] }, host);
}

const everyModule = Object.values(NAMES).flatMap((names) => Object.keys(names.exports));
const project = projectWithoutPackages(everyModule.flatMap((name) => fileOf(name) ?? []));
const checker = project.getTypeChecker();

function isValue(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target.flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
}

/** The names by module that are gone, as "module: name". */
function missingFrom(released, counts = () => true) {
  return Object.entries(released).flatMap(([module, names]) => {
    if (!fileOf(module)) return module;
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(project.getSourceFile(fileOf(module))));
    const present = exported.filter(counts).map((symbol) => symbol.name);
    return without(names, present).map((name) => `${module}: ${name}`);
  });
}

describe.each(FORMATS)("what %s released", (format) => {
  const names = NAMES[format];

  test("each module is still there, with each of its exports", () => {
    // Format 1 doesn't say which of its exports are only types.
    if (names.types === undefined) expect(missingFrom(names.exports)).toEqual([]);
    else expect([...missingFrom(names.exports, isValue), ...missingFrom(names.types)]).toEqual([]);
  });

  // The access matrix then shows that each of them answers.
  test.each(["page", "route", "action"])("each %s is still in the access matrix", (kind) => {
    expect(without(names[kind], readTable(kind).map(entryPointOf))).toEqual([]);
  });

  test("each command, option, script and setting is still known", () => {
    const program = createProgram(ROOT);
    expect(without(names.commands, program.helpInformation().match(/(?<=^ {2})\S+/gm))).toEqual([]);
    for (const [name, flags] of Object.entries(names.options ?? {})) {
      const known = program.commands.find((command) => command.name() === name).options.map(({ long }) => long);
      expect(without(flags, known), name).toEqual([]);
    }
    expect(
      without(names.scripts, Object.keys(JSON.parse(readFileSync(inRoot("package.json"), "utf8")).scripts)),
    ).toEqual([]);
    expect(without(names.settings, SETTING_NAMES)).toEqual([]);
  });

  test.each(["sqlite", "postgresql"])("no migration for %s has been edited", (provider) => {
    const rows = readReleased(format, `${provider}.sql`).matchAll(
      /_prisma_migrations.*'([0-9a-f]{64})'.*?'(\d{14}_\w+)'/g,
    );
    const applied = [...rows].map(([, checksum, name]) => [name, checksum]);
    expect(applied.length).toBeGreaterThan(1);
    for (const [name, checksum] of applied) {
      expect(digest(readFileSync(inRoot("prisma/migrations", provider, name, "migration.sql"), "utf8")), name).toBe(
        checksum,
      );
    }
  });
});
