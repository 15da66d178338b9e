import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { kitFiles } from "@/bin/add/kit";
import { createTables } from "@/scripts/database/create-tables";
import { filesOf } from "@/scripts/in-your-app/files";
import { inRoot } from "@/scripts/paths";
import { NEW_APP, writeFiles } from "./new-app";

// Its ES module doesn't load in Node.
const { PrismaClientTsGenerator, getDMMF } = createRequire(import.meta.url)("@prisma/client-generator-ts");

const DATASOURCE = 'datasource db {\n  provider = "sqlite"\n}\n\n';

/**
 * Makes an app of each recipe in .variants/<name>/<id>, from its own files and schema and `base`. The apps share one copy
 * of the kit and one tsconfig.json, that of a new Next.js app, so their imports are rewritten to relative paths.
 */
export async function makeApps(name, ids) {
  const root = inRoot(".variants", name);
  rmSync(root, { recursive: true, force: true });
  const tsconfig = JSON.parse(NEW_APP["tsconfig.json"]);
  Object.assign(tsconfig.compilerOptions, { paths: {}, types: ["node"], noUncheckedIndexedAccess: true });
  tsconfig.include = ["**/*.ts", "**/*.tsx"];
  writeFiles(root, { ...Object.fromEntries(kitFiles("lib")), "tsconfig.json": JSON.stringify(tsconfig) });

  for (const id of ids) {
    const files = [...new Map([...filesOf("base"), ...filesOf(id)])];
    const folder = path.join(root, id);
    writeFiles(folder, Object.fromEntries(files.map(([file, text]) => [file, relinked(file, text)])));
    await generate(folder, root, DATASOURCE + filesOf(id).get("prisma/schema.prisma"));
  }
  return root;
}

function relinked(file, text) {
  const folder = path.posix.dirname(file);
  return text.replace(/(?<=from |import\()"(@\/|\.\/)(.*?)"/g, (_, start, rest) => {
    const target = path.posix.join(start === "@/" ? "" : folder, rest);
    const inApp = target.startsWith("lib/authz") ? `../${target}` : target;
    return `"./${path.posix.relative(path.posix.join("/app", folder), path.posix.join("/app", inApp))}"`;
  });
}

/** What `prisma generate` and `prisma db push` do. Starting Prisma's CLI for each recipe would take over a minute. */
async function generate(folder, root, datamodel) {
  const schemaPath = path.join(folder, "prisma/schema.prisma");
  writeFiles(folder, { "prisma/schema.prisma": datamodel });
  const generatorOf = (provider, output) => ({
    name: output,
    provider: { value: provider },
    output: { value: path.join(folder, "lib/generated", output) },
    config: { importFileExtension: "", moduleFormat: "esm" },
    previewFeatures: [],
    binaryTargets: [],
  });
  const client = generatorOf("prisma-client", "prisma");
  const datasources = [{ name: "db", provider: "sqlite", activeProvider: "sqlite" }];
  const options = { schemaPath, datamodel, datasources, dmmf: await getDMMF({ datamodel }), version: "" };
  await new PrismaClientTsGenerator().generate({ ...options, generator: client });

  const params = { ...options, generator: generatorOf("kit", "authz"), otherGenerators: [client] };
  const input = `${JSON.stringify({ id: 1, method: "generate", params })}\n`;
  execFileSync(process.execPath, [path.join(root, "lib/authz-prisma/generator.mjs")], { input, stdio: "pipe" });
  await createTables(schemaPath, path.join(folder, "app.db"));
}
