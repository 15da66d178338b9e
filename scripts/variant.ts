import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { EXAMPLE_SOURCES } from "./blog/sources";
import { inRoot } from "./paths";

const COPIED =
  /^(app|bin|components|e2e|lib|prisma|public|scripts|test|package\.json|(next|postcss|prisma)\.config\.\w+|proxy\.ts|tsconfig\.json)$/;

/**
 * Copies the project to .variants/<name> with some files replaced, or removed where given as null,
 * and returns the folder. This is how tests and benchmarks get a build without the proxy or with an
 * unguarded route, which no setting of the product can give. It shares the project's node_modules,
 * and an earlier build there is kept.
 */
export function makeVariant(name: string, changes: Readonly<Record<string, string | null>>): string {
  const folder = inRoot(".variants", name);
  for (const entry of existsSync(folder) ? readdirSync(folder) : []) {
    if (entry !== ".next") rmSync(path.join(folder, entry), { recursive: true });
  }
  for (const entry of [...readdirSync(inRoot()).filter((one) => COPIED.test(one)), ...EXAMPLE_SOURCES]) {
    cpSync(inRoot(entry), path.join(folder, entry), { recursive: true });
  }
  for (const [file, text] of Object.entries(changes)) {
    const target = path.join(folder, file);
    mkdirSync(path.dirname(target), { recursive: true });
    if (typeof text === "string") writeFileSync(target, text);
    else rmSync(target, { recursive: true });
  }
  return folder;
}
