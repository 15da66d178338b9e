import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { SetupError } from "@/lib/base/settings";
import { PATTERNS } from "@/lib/gallery";
import type { Pattern } from "@/lib/gallery/pattern";
import type { Example } from "@/lib/playground/example";
import { inRoot } from "../paths";
import { IN_YOUR_APP, filesOf, tableTestIn } from "./files";
import { factsFor, modelsAround } from "./models";

/** After the imports: the callers, the records, and the name of the policy. */
const TABLE_TEST = /\n\n(const .*?^\} as const;\n)\n(const .*?^\} as const;\n)\ntest\(.*?accessTable\((\w+),/ms;

function exampleOf({ id, title }: Pattern): Example | undefined {
  const files = filesOf(id);
  const test = tableTestIn(files);
  if (test === undefined) return undefined;
  const [, callers, records, name] = TABLE_TEST.exec(String(files.get(test))) ?? [];
  const file = test.replace(".test.ts", ".ts");
  const policy = files.get(file);
  if (!callers || !records || !name || !policy) {
    throw new SetupError(`${IN_YOUR_APP}/${id}/${test} must be laid out like the test that the playground copies.`);
  }
  const named = [...policy.matchAll(/authz\.policy\("(\w+)"/g)].map(([, model]) => String(model));
  const models = modelsAround(String(files.get("prisma/schema.prisma")), named);
  return { id, title, file, name, models, schema: factsFor(models), code: { policy, callers, records } };
}

export function playgroundExamples(): Example[] {
  return PATTERNS.flatMap((pattern) => exampleOf(pattern) ?? []);
}

/** The kit, and the code that makes a table with it, as one script for the sandbox. */
export function sandboxScript(): string {
  const { outputFiles } = buildSync({
    entryPoints: [inRoot("lib/playground/inside/index.ts")],
    bundle: true,
    format: "iife",
    globalName: "playground",
    target: "es2022",
    minifyWhitespace: true,
    write: false,
  });
  return String(outputFiles[0]?.text);
}

export function writePlayground(): void {
  mkdirSync(inRoot("lib/playground/generated"), { recursive: true });
  writeFileSync(inRoot("lib/playground/generated/examples.json"), JSON.stringify(playgroundExamples()));
  writeFileSync(inRoot("lib/playground/generated/script.json"), JSON.stringify(sandboxScript()));
}
