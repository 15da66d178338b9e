import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { supportedPrisma } from "./prisma-version.js";
import { Refusal } from "./refusal.js";
import { versionOf } from "./versions.js";

/**
 * What `keyward add` needs to know about an app. Paths are relative to its root, with forward slashes.
 *
 * @typedef {object} App
 * @property {string} root
 * @property {string} lib `lib` or `src/lib`.
 * @property {string[]} packages
 * @property {string | undefined} prismaVersion A version or a range, if the app has one that can be judged.
 * @property {string | undefined} typescriptVersion The same.
 * @property {{ file: string, text: string, models: string[] }} schema
 * @property {{ file: string, isDefault: boolean, name: string } | undefined} client The module that exports Prisma's client.
 * @property {{ file: string, text: string }} nextConfig
 */

const SCHEMAS = ["prisma/schema.prisma", "schema.prisma", "prisma/schema"];
const NEXT_CONFIGS = ["next.config.js", "next.config.mjs", "next.config.ts", "next.config.mts"];
const NEXT_SUPPORT = { oldest: "15.5.0", newestMajor: Infinity, inWords: "Next.js 15.5 and later" };

const CLIENT_FOLDERS = ["lib", ".", "server", "libs", "utils", "app/lib", "app", "lib/server"];
const CLIENT_FILES = ["prisma", "db", "prismadb", "database"].flatMap((name) =>
  [name, `${name}/index`, `${name}/client`, `${name}/prisma`, `${name}/db`].map((file) => `${file}.ts`),
);

/**
 * @param {string} root
 * @param {string | undefined} schemaPath
 * @returns {App}
 */
export function readApp(root, schemaPath) {
  const has = (/** @type {string} */ name) => existsSync(path.join(root, name));
  const dependencies = dependenciesOf(root);
  const packages = Object.keys(dependencies);
  if (!packages.includes("next")) {
    throw new Refusal(`The package.json in ${root} does not list "next". Run this in the folder of a Next.js app.`);
  }
  if (!has("app") && !has("src/app")) {
    throw new Refusal(`${root} has no app or src/app folder. The kit needs the App Router.`);
  }
  if (!has("tsconfig.json")) {
    throw new Refusal(`${root} has no tsconfig.json. The kit is written in TypeScript, so set that up first.`);
  }
  versionOf(root, dependencies, "next", NEXT_SUPPORT);
  // Next.js ignores src/app when there is an app folder.
  const lib = has("app") ? "lib" : "src/lib";
  const configFile = NEXT_CONFIGS.find(has) ?? "next.config.ts";
  return {
    root,
    lib,
    packages,
    prismaVersion: supportedPrisma(root, dependencies),
    typescriptVersion: versionOf(root, dependencies, "typescript"),
    schema: schemaOf(root, schemaPath ?? SCHEMAS.find(has)),
    client: clientOf(root, lib),
    nextConfig: { file: configFile, text: textOf(path.join(root, configFile)) },
  };
}

/**
 * @param {string} root
 * @returns {Record<string, unknown>}
 */
function dependenciesOf(root) {
  const file = path.join(root, "package.json");
  if (!existsSync(file)) throw new Refusal(`${root} has no package.json. Run this in the folder of a Next.js app.`);
  try {
    /** @type {unknown} */
    const parsed = JSON.parse(readFileSync(file, "utf8").trim());
    const { dependencies, devDependencies } = /** @type {Record<string, object | undefined>} */ (parsed);
    return { ...dependencies, ...devDependencies };
  } catch (error) {
    throw new Refusal(`${file} cannot be read (${String(error)}).`);
  }
}

/**
 * A schema is one file, or a folder of them.
 *
 * @param {string} root
 * @param {string | undefined} given
 * @returns {App["schema"]}
 */
function schemaOf(root, given) {
  if (given === undefined) {
    throw new Refusal("There is no prisma/schema.prisma. Set up Prisma first, or name your schema with --schema.");
  }
  const place = path.resolve(root, given);
  if (!existsSync(place)) throw new Refusal(`There is no Prisma schema at ${given}.`);
  const files = statSync(place).isDirectory()
    ? readdirSync(place, { recursive: true, encoding: "utf8" })
        .filter((name) => name.endsWith(".prisma"))
        .sort()
        .map((name) => path.join(place, name))
    : [place];

  const text = files.map(textOf).join("\n");
  const models = text.match(/(?<=^[ \t]*model[ \t]+)\w+(?=\s*\{)/gm) ?? [];
  if (models.length === 0) {
    throw new Refusal(`${given} has no model. Add one first, or name the folder of your models with --schema.`);
  }
  const main = files.find((file) => /^\s*generator\s/m.test(textOf(file))) ?? files[0] ?? place;
  return { file: path.relative(root, main).replaceAll(path.sep, "/"), text, models };
}

/**
 * Looks where Prisma's guides and most templates keep the client.
 *
 * @param {string} root
 * @param {string} lib
 * @returns {App["client"]}
 */
function clientOf(root, lib) {
  const folders = [...CLIENT_FOLDERS.map((folder) => path.posix.join(lib, "..", folder)), ".", "lib"];
  for (const folder of folders) {
    for (const file of CLIENT_FILES.map((name) => path.posix.join(folder, name))) {
      const text = textOf(path.join(root, file));
      if (!text.includes("PrismaClient")) continue;
      const name = /^export (?:const |\{ ?)(prisma|db|prismadb|prismaClient|client)\b(?! as)/m.exec(text)?.[1];
      if (name !== undefined) return { file, isDefault: false, name };
      if (/^export default /m.test(text)) return { file, isDefault: true, name: "prisma" };
    }
  }
  return undefined;
}

/**
 * @param {string} file
 * @returns {string} Empty if there is no such file.
 */
export function textOf(file) {
  return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8") : "";
}
