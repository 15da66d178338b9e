import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { filesIn } from "@/scripts/launch/stamp";
import { ROOT, inRoot } from "@/scripts/paths";
import { NEW_APP, writeFiles } from "./new-app";

export const SCHEMA = `generator client {
  provider = "prisma-client"
  output   = "../generated/prisma"
}
datasource db {
  provider = "sqlite"
}
// model Retired {
model Invoice {
  id Int @id
}
model LineItem {
  id Int @id
}
`;

export const KIT = filesIn("lib/authz", "lib/authz-prisma", "lib/authz-next").filter(
  (file) => !file.includes(".test."),
);

/** A new app with some files replaced, or left out where given as null. */
export function appWith(changes = {}, parent = os.tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const app = mkdtempSync(path.join(parent, "keyward add "));
  onTestFinished(() => rmSync(app, { recursive: true }));
  const files = Object.entries({ ...NEW_APP, "prisma/schema.prisma": SCHEMA, ...changes });
  writeFiles(app, Object.fromEntries(files.filter(([, text]) => text !== null)));
  return app;
}

export function add(cwd, args = [], keyward = ROOT) {
  const command = [path.join(keyward, "bin/keyward.js"), "add", ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
}

/** Each file's text, and null for each folder. */
export function contentsOf(app) {
  const textOf = (file) => (statSync(file).isFile() ? readFileSync(file, "utf8") : null);
  return Object.fromEntries(readdirSync(app, { recursive: true }).map((name) => [name, textOf(path.join(app, name))]));
}

export function expectRefusal(app, args, message) {
  const before = contentsOf(app);
  const { status, stderr } = add(app, args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect(contentsOf(app)).toEqual(before);
}

/** A copy of Keyward with no package installed, and with some files of its kit replaced or, given as null, removed. */
export function keywardWith(changes = {}) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-clone-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["package.json", "bin", ...KIT])
    cpSync(inRoot(name), path.join(folder, name), { recursive: true });
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) rmSync(path.join(folder, name));
    else writeFiles(folder, { [name]: text });
  }
  return folder;
}
