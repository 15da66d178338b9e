import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { generateBlog } from "@/scripts/blog/generate";
import { filesIn } from "@/scripts/launch/stamp";
import { inRoot } from "@/scripts/paths";
import { RECIPES, blogWith } from "./recipes";

const parsed = new Map();

/** Checks the app's own files. The kit is checked elsewhere, and the packages are parsed once for all the recipes. */
function typeErrorsIn(folder) {
  const { config } = ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);
  const own = fileNames.filter((file) => !/\/lib\/(authz|generated)/.test(file));
  const program = ts.createProgram(own, options, host);
  expect(own.length).toBeGreaterThan(15);
  return own
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((error) => ts.formatDiagnostic(error, host));
}

function ordersOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first) => ordersOf(items.filter((one) => one !== first)).map((rest) => [first, ...rest]));
}

test.each(RECIPES)("the %s recipe applies to the blog alone, and type-checks", (id) => {
  const folder = blogWith(`blog-${id}`, [id]);
  generateBlog(folder);
  expect(typeErrorsIn(folder)).toEqual([]);
});

test("the recipes apply together, and give the same files in any order", () => {
  const [first, ...others] = ordersOf(RECIPES).map((order) => {
    blogWith("blog-in-any-order", order);
    return filesIn(".variants/blog-in-any-order").map((file) => [file, readFileSync(inRoot(file), "utf8")]);
  });
  expect(others).toHaveLength(23);
  for (const other of others) expect(other).toEqual(first);
});
