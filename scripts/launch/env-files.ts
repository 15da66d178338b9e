import { createRequire } from "node:module";
import type * as NextEnv from "@next/env";
import { SETTING_NAMES, SetupError } from "@/lib/base/settings";

// Required, not imported, so that this is the very copy of the module that Next.js uses.
const nextEnv = createRequire(import.meta.url)("@next/env") as typeof NextEnv;

/**
 * Reads a folder's `.env` files into the environment, with Next.js's own loader and in its order.
 * The loader skips what it cannot read, and a skipped KEYWARD_DEMO=0 would open the demo, so that stops the command.
 */
export function readEnvFiles(folder: string, development: boolean): void {
  // With NODE_ENV=test the loader would pass over .env.local, which the server then reads.
  if (process.env.NODE_ENV === "test") Reflect.deleteProperty(process.env, "NODE_ENV");
  const error = (message: string): never => {
    throw new SetupError(`${message}, so check that it can be read.`);
  };
  const { loadedEnvFiles } = nextEnv.loadEnvConfig(folder, development, { info: () => undefined, error }, true);

  for (const { path: file, contents } of loadedEnvFiles) {
    if (contents.includes("\0")) throw new SetupError(`${file} is not plain UTF-8 text, so save it as that.`);
    const unread = namesIn(contents).find((name) => process.env[name.toUpperCase()] === undefined);
    if (unread !== undefined) {
      throw new SetupError(
        `${unread} in ${file} cannot be read, so write it as ${unread.toUpperCase()}=value on a line of its own.`,
      );
    }
  }
}

/** The settings that a file's lines appear to set, even if they are malformed. */
function namesIn(contents: string): string[] {
  const lines = contents.split(/[\r\n]+/).filter((line) => !line.trim().startsWith("#"));
  return lines.flatMap((line) => {
    const [before = ""] = line.split("=");
    return (before.match(/\w+/g) ?? []).filter((word) => SETTING_NAMES.includes(word.toUpperCase()));
  });
}

/** Next.js reads the files again as it starts. This keeps it from changing a setting that has already been acted on. */
export function freezeSettings(): void {
  for (const name of SETTING_NAMES) process.env[name] ??= "";
  nextEnv.updateInitialEnv(process.env);
}
