import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { onTestFinished, test } from "vitest";
import { createScope } from "@/lib/authz-prisma";
import { inRoot } from "@/scripts/paths";
import { generatedFor, openDatabase } from "./database";
import { expectFolderRules } from "./folder-rules";

const blockIn = (text, language) => new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "s").exec(text)[1];

test("the schema and the rules in docs/hierarchies.md do what the page says", async () => {
  const page = readFileSync(inRoot("docs/hierarchies.md"), "utf8");
  const [generators] = readFileSync(path.join(import.meta.dirname, "hierarchy.prisma"), "utf8").split("\nmodel ");
  mkdirSync(path.join(import.meta.dirname, "generated"), { recursive: true });
  const schemaFile = "generated/hierarchies-page.prisma";
  writeFileSync(path.join(import.meta.dirname, schemaFile), `${generators}\n${blockIn(page, "prisma")}`);
  const source = path.join(await generatedFor(schemaFile), "policies.ts");
  writeFileSync(source, blockIn(page, "ts").replace('"./authz"', '"@/lib/authz"').replace("./generated/", "./"));

  const { prisma, close } = await openDatabase(schemaFile);
  onTestFinished(close);
  await expectFolderRules(prisma, createScope({ prisma, policies: (await import(source)).policies }));
});
