import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");

export function inRoot(...parts: readonly string[]): string {
  return path.join(ROOT, ...parts);
}

/** Resolves a path that the user typed. `npm run` changes folder, and keeps the user's own in INIT_CWD. */
export function inUserFolder(name: string): string {
  return path.resolve(process.env.INIT_CWD ?? ".", name);
}

/** A file of an installed package, which may have been hoisted above the project. */
export function inPackage(file: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(file) ?? [];
  return folders.map((folder) => path.join(folder, file)).find(existsSync) ?? inRoot("node_modules", file);
}
