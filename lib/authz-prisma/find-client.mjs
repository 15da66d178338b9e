import { readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

/**
 * @typedef {{ provider: { value: string }, output: { value: string } | null, isCustomOutput?: boolean,
 *   config: Record<string, string | undefined> }} Generator
 */

const CLIENTS = ["prisma-client", "prisma-client-js"];

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
const GENERATOR_BLOCK = /^[ \t]*generator[ \t]+[^\s{]+\s*\{([^]*?)^[ \t]*\}/gm;

/**
 * The generator of Prisma's client. Under `prisma generate --generator authz`, Prisma names no other generator, so it
 * is then read from the schema's files.
 *
 * @param {Generator[]} otherGenerators
 * @param {string} schemaPath
 * @returns {Generator}
 */
export function findClient(otherGenerators, schemaPath) {
  const client = otherGenerators.find(isClient) ?? schemaFiles(schemaPath).flatMap(generatorsIn).find(isClient);
  if (client === undefined) throw new Error('The schema needs a generator whose provider is "prisma-client".');
  return client;
}

/**
 * @param {Generator} generator
 * @returns {boolean}
 */
function isClient({ provider }) {
  return CLIENTS.includes(provider.value);
}

/**
 * A schema is one file, or a folder of them.
 *
 * @param {string} place
 * @returns {string[]}
 */
function schemaFiles(place) {
  if (!statSync(place).isDirectory()) return [place];
  return readdirSync(place)
    .map((name) => path.join(place, name))
    .filter((entry) => entry.endsWith(".prisma") || statSync(entry, { throwIfNoEntry: false })?.isDirectory())
    .flatMap(schemaFiles);
}

/**
 * @param {string} file
 * @returns {Generator[]}
 */
function generatorsIn(file) {
  const text = readFileSync(file, "utf8").replace(STRING_OR_COMMENT, "$1");
  return [...text.matchAll(GENERATOR_BLOCK)].map(([, block = ""]) => {
    const output = setting(block, "output");
    return {
      provider: { value: setting(block, "provider") ?? "" },
      output: output === undefined ? null : { value: path.resolve(path.dirname(file), output) },
      isCustomOutput: output !== undefined,
      config: { importFileExtension: setting(block, "importFileExtension") },
    };
  });
}

/**
 * The value of `name = "…"` or of `name = env("…")`.
 *
 * @param {string} block
 * @param {string} name
 * @returns {string | undefined}
 */
function setting(block, name) {
  const [, env, quoted] = new RegExp(String.raw`^\s*${name}\s*=\s*(env\(\s*)?(${STRING})`, "m").exec(block) ?? [];
  if (quoted === undefined) return undefined;
  const text = String(JSON.parse(quoted));
  if (env === undefined) return text;
  if (!process.env[text]) throw new Error(`A generator's ${name} needs the environment variable ${text}.`);
  return process.env[text];
}
