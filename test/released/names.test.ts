import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entryPointOf, readTable } from "@/e2e/access-matrix/table";
import { without } from "@/lib/base/lists";
import { digest } from "@/lib/base/secrets";
import { SETTING_NAMES } from "@/lib/base/settings";
import { ROOT, inRoot } from "@/scripts/paths";
import { FORMATS, readReleased } from "./formats";

describe.each(FORMATS)("what %s released", (format) => {
  const names = JSON.parse(readReleased(format, "names.json"));

  test("each module is still there, with each of its exports", () => {
    const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    const fileOf = (name) =>
      ts.resolveModuleName(name, inRoot("proxy.ts"), options, ts.sys).resolvedModule?.resolvedFileName;
    const modules = Object.keys(names.exports);
    expect(modules.filter((name) => !fileOf(name))).toEqual([]);

    const program = ts.createProgram(modules.map(fileOf), { ...options, types: [] });
    const checker = program.getTypeChecker();
    for (const name of modules) {
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(name))));
      expect(
        without(
          names.exports[name],
          exported.map((symbol) => symbol.name),
        ),
        name,
      ).toEqual([]);
    }
  });

  // The access matrix then shows that each of them answers.
  test.each(["page", "route", "action"])("each %s is still in the access matrix", (kind) => {
    expect(without(names[kind], readTable(kind).map(entryPointOf))).toEqual([]);
  });

  test("each command, script and setting is still known", () => {
    const help = execFileSync(process.execPath, [inRoot("bin/keyward.js"), "help"], { encoding: "utf8" });
    expect(without(names.commands, help.match(/(?<=^ {2})\S+/gm))).toEqual([]);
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
