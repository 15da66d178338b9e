// A Prisma generator. It writes down what Prisma's client does not say at run time: which fields
// are lists or nullable, how they are stored, and how the relations join and cascade. In schema.prisma:
//
//   generator authz {
//     provider = "node lib/authz-prisma/generator.mjs"
//     output   = "../lib/generated/authz"
//   }
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { describeModels } from "./describe-models.mjs";
import { findClient } from "./find-client.mjs";

/**
 * @typedef {import("./find-client.mjs").Generator} Generator
 * @typedef {{ generator: Generator, otherGenerators: Generator[], schemaPath: string,
 *   datasources?: { provider: string }[],
 *   dmmf: { datamodel: { models: import("./describe-models.mjs").Model[] } } }} Options
 */

// Prisma speaks JSON-RPC to a generator: one request a line on stdin, and the reply on stderr.
createInterface({ input: process.stdin }).on("line", (line) => {
  /** @type {unknown} */
  const request = JSON.parse(line);
  const { id, method, params } = /** @type {{ id: number, method: string, params: Options }} */ (request);
  console.error(JSON.stringify({ jsonrpc: "2.0", id, ...answer(method, params) }));
});

/**
 * @param {string} method
 * @param {Options} options
 * @returns {object}
 */
function answer(method, options) {
  if (method === "getManifest") {
    return { result: { manifest: { prettyName: "authorization schema", defaultOutput: "generated/authz" } } };
  }
  try {
    generate(options);
    return { result: null };
  } catch (error) {
    return { error: { code: -32000, message: error instanceof Error ? error.message : String(error), data: null } };
  }
}

/** @param {Options} options */
function generate({ generator, otherGenerators, schemaPath, datasources, dmmf }) {
  const folder = String(generator.output?.value);
  const source = [
    "// Written by `prisma generate`. Do not edit.",
    `import type { Prisma } from ${JSON.stringify(clientImport(findClient(otherGenerators, schemaPath), folder))};`,
    "",
    `const models = ${JSON.stringify(describeModels(dmmf.datamodel.models, datasources?.[0]?.provider), null, 2)} as const;`,
    "",
    'export const schema: { readonly models: typeof models; readonly types?: Prisma.TypeMap["model"] } = { models };',
    "",
  ];
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "schema.ts"), source.join("\n"));
}

/**
 * @param {Generator} client
 * @param {string} folder
 * @returns {string}
 */
function clientImport(client, folder) {
  if (client.provider.value === "prisma-client-js" && !client.isCustomOutput) return "@prisma/client";
  if (client.output === null) throw new Error("The generator of Prisma's client needs an output.");
  const relative = path.relative(folder, path.join(client.output.value, "client")).replaceAll(path.sep, "/");
  const extension = client.config.importFileExtension ? `.${client.config.importFileExtension}` : "";
  return `${relative.startsWith(".") ? "" : "./"}${relative}${extension}`;
}
