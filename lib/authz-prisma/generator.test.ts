import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

// test/authz/generator.test.ts runs the generator under Prisma itself.

let folder;
beforeEach(() => void (folder = mkdtempSync(path.join(tmpdir(), "generator-"))));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

/** Sends the generator one request, as Prisma does, and gives its reply. */
async function ask(method, params) {
  const input = Readable.from(`${JSON.stringify({ id: 1, method, params })}\n`);
  vi.spyOn(process, "stdin", "get").mockReturnValue(input);
  const printed = vi.spyOn(console, "error").mockReturnValue();
  vi.resetModules();
  await import("./generator.mjs");
  await vi.waitUntil(() => printed.mock.lastCall, { interval: 1 });
  return JSON.parse(printed.mock.lastCall[0]);
}

function generate({ provider = "prisma-client", output = "client", config = {}, isCustomOutput = true }, more) {
  return ask("generate", {
    generator: { output: { value: path.join(folder, "generated/authz") } },
    otherGenerators: [
      {
        provider: { value: provider },
        output: { value: path.join(folder, "generated", output) },
        config,
        isCustomOutput,
      },
    ],
    schemaPath: folder,
    dmmf: { datamodel: { models: [] } },
    ...more,
  });
}

const written = () => path.join(folder, "generated/authz/schema.ts");

test("the generator tells Prisma its name and its default folder", async () => {
  const { result } = await ask("getManifest");
  expect(result.manifest).toEqual({ prettyName: "authorization schema", defaultOutput: "generated/authz" });
});

test.each([
  [{}, "../client/client"],
  [{ isCustomOutput: false }, "../client/client"],
  [{ output: "authz/inner" }, "./inner/client"],
  [{ config: { importFileExtension: "js" } }, "../client/client.js"],
  [{ provider: "prisma-client-js" }, "../client/client"],
  [{ provider: "prisma-client-js", isCustomOutput: false }, "@prisma/client"],
])("the types of %j are imported from %s", async (client, from) => {
  expect(await generate(client)).toEqual({ jsonrpc: "2.0", id: 1, result: null });
  expect(readFileSync(written(), "utf8")).toContain(`import type { Prisma } from "${from}";`);
});

test("the module that it writes describes the models for their database", async () => {
  const fields = [{ name: "at", kind: "scalar", type: "DateTime", isRequired: true, isId: true }];
  const dmmf = { datamodel: { models: [{ name: "Tick", fields, primaryKey: null, uniqueIndexes: [] }] } };
  await generate({}, { dmmf, datasources: [{ provider: "sqlite" }] });
  const { schema } = await import(written());
  expect(schema.models.Tick.columns).toEqual({ at: { type: "DateTime", native: "DateAsText" } });
});

test("a schema without a client is an error that says what to add", async () => {
  const { error } = await generate({ provider: "other" });
  expect(error).toMatchObject({
    code: -32000,
    message: 'The schema needs a generator whose provider is "prisma-client".',
  });
});

/** As under `--generator authz`, where Prisma names no other generator. */
function generateAlone(files, schemaPath = Object.keys(files)[0]) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return generate({}, { otherGenerators: [], schemaPath: path.join(folder, schemaPath) });
}

const block = (...lines) => ["generator client {", ...lines, "}", ""].join("\n");
const [NEW, OLD] = ['provider = "prisma-client"', 'provider = "prisma-client-js"'];

test.each([
  [block(NEW, 'output = "../generated/db"'), "../db/client"],
  [block(NEW, 'output="db"', 'importFileExtension = "ts"'), "../../prisma/db/client.ts"],
  [block(NEW, 'output = "db"', 'importFileExtension = ""'), "../../prisma/db/client"],
  [block(NEW, 'output = env("CLIENT_FOLDER")'), "../../prisma/from-env/client"],
  [block(NEW, 'output = "a//{b}" // "c" }').replaceAll("\n", "\r\n"), "../../prisma/a/{b}/client"],
  [block(OLD), "@prisma/client"],
  [block(OLD, '// output = "db"', "/*", 'output = "db"', "*/"), "@prisma/client"],
  [block(OLD, 'output = "db"'), "../../prisma/db/client"],
  [block('provider = "zod"', 'output = "zod"') + block(OLD), "@prisma/client"],
])("run alone on %j, it imports the types from %s", async (schema, from) => {
  vi.stubEnv("CLIENT_FOLDER", "from-env");
  await generateAlone({ "prisma/schema.prisma": schema, "prisma/a.prisma": block(NEW, 'output = "unrelated"') });
  expect(readFileSync(written(), "utf8")).toContain(`import type { Prisma } from "${from}";`);
});

test("run alone on a folder, it takes the client's output from the file that holds it", async () => {
  await generateAlone({ "db/a.txt": block(OLD), "db/b/main.prisma": block(NEW, 'output = "out"') }, "db");
  expect(readFileSync(written(), "utf8")).toContain('from "../../db/b/out/client";');
});

test.each([
  [block(NEW), "needs an output"],
  [block(NEW, 'output = env("CLIENT_FOLDER")'), "needs the environment variable CLIENT_FOLDER"],
])("run alone on %j, it says that the client %s", async (schema, message) => {
  expect((await generateAlone({ "schema.prisma": schema })).error.message).toContain(message);
});
