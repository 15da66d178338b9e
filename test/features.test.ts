import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { inRoot } from "@/scripts/paths";

const FEATURES = inRoot("lib/features");
const names = readdirSync(FEATURES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

/** The other features that a feature's source imports, types included. */
function importsOf(name) {
  const files = readdirSync(path.join(FEATURES, name)).filter((file) => !file.includes(".test."));
  const imported = files.flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(path.join(FEATURES, name, file), "utf8"));
    return importedFiles.map(({ fileName }) => /^(?:\.\.|@\/lib\/features)\/([\w-]+)/.exec(fileName)?.[1]);
  });
  return [...new Set(imported)].filter((other) => other !== name && names.includes(other));
}

function cyclesIn(graph) {
  const from = (trail) =>
    (graph[trail.at(-1)] ?? []).flatMap((next) => {
      if (next === trail[0]) return [[...trail, next].join(" > ")];
      return trail.includes(next) ? [] : from([...trail, next]);
    });
  return Object.keys(graph).flatMap((name) => from([name]));
}

test("no feature imports itself by way of others", () => {
  const graph = Object.fromEntries(names.map((name) => [name, importsOf(name)]));
  expect(graph.folders).toContain("shares");
  expect(cyclesIn({ ...graph, shares: [...graph.shares, "folders"] })).toContain("folders > shares > folders");
  expect(cyclesIn(graph)).toEqual([]);
});

test("the app calls createGuards in lib/guards.ts alone", () => {
  const files = ["app", "components", "lib"]
    .flatMap((root) =>
      readdirSync(inRoot(root), { recursive: true }).map((file) => path.posix.join(root, ...file.split(path.sep))),
    )
    .filter((file) => /\.tsx?$/.test(file) && !/^lib\/(authz|gallery)|generated/.test(file));
  const callers = files.filter((file) =>
    /\b(createGuards|runGuarded|servePage|serveRoute)\(/.test(readFileSync(inRoot(file), "utf8")),
  );
  expect(callers).toEqual(["lib/guards.ts"]);
});
