import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { isSupported } from "@/bin/node-version.js";
import { inPackage, inRoot } from "@/scripts/paths";

test("the versions of Node that are supported are those that Prisma runs on", () => {
  const supported = ["20.19.0", "20.20.2", "22.12.0", "24.0.0", "25.1.0"];
  const others = ["18.20.0", "20.18.3", "21.7.3", "22.0.0", "22.11.0", "23.11.0"];
  expect([...supported, ...others].filter(isSupported)).toEqual(supported);
  const enginesOf = (file) => JSON.parse(readFileSync(file, "utf8")).engines.node;
  expect(enginesOf(inRoot("package.json"))).toBe(enginesOf(inPackage("prisma/package.json")));
});

test("a checkout that converts line endings, as on Windows, keeps a migration's", () => {
  const cwd = process.env.KEYWARD_DATA_DIR;
  const git = (...args) =>
    execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd, encoding: "utf8", stdio: "pipe" });
  copyFileSync(inRoot(".gitattributes"), path.join(cwd, ".gitattributes"));
  writeFileSync(path.join(cwd, "migration.sql"), "SELECT 1;\nSELECT 2;\n");
  git("init");
  git("add", ".");
  expect(git("cat-file", "--filters", ":migration.sql")).toBe("SELECT 1;\nSELECT 2;\n");
});
