import path from "node:path";
import { SetupError } from "@/lib/base/settings";
import { runTool } from "../launch/run";
import { filesIn } from "../launch/stamp";
import { ROOT, inUserFolder } from "../paths";

export async function testMutation(args: readonly string[]): Promise<void> {
  await runTool("Mutation testing", "@stryker-mutator/core/bin/stryker.js", ["run", ...strykerOptions(args)]);
}

/** Files and folders come first, and replace those in Stryker's config. The rest are its own options. */
export function strykerOptions(args: readonly string[]): readonly string[] {
  const optionsAt = args.findIndex((arg) => arg.startsWith("-"));
  const chosen = optionsAt < 0 ? args : args.slice(0, optionsAt);
  if (chosen.length === 0) return args;
  return ["--mutate", chosen.flatMap(sourcesIn).join(","), ...args.slice(chosen.length)];
}

/** Stryker only warns of a name that matches nothing, and would then pass. A file may end in lines, as in `rule.ts:10-40`. */
function sourcesIn(choice: string): string[] {
  const [, name = "", lines = ""] = /^(.*?)(:\d+-\d+)?$/.exec(choice) ?? [];
  const files = filesIn(path.relative(ROOT, inUserFolder(name)).replaceAll(path.sep, "/"));
  const sources = files.filter((file) => /(?<!\.test)\.(tsx?|mjs)$/.test(file));
  if (sources.length === 0) throw new SetupError(`There is no source file to mutate at ${name}.`);
  return sources.map((file) => file + lines);
}
