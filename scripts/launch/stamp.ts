import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inRoot } from "../paths";

/** Every file at or below these paths, relative to the project. */
export function filesIn(...paths: readonly string[]): string[] {
  return paths.flatMap((name) => {
    if (!existsSync(inRoot(name)) || /(^|\/)generated$/.test(name)) return [];
    return statSync(inRoot(name)).isDirectory()
      ? filesIn(
          ...readdirSync(inRoot(name))
            .sort()
            .map((entry) => path.posix.join(name, entry)),
        )
      : name;
  });
}

function fingerprint(inputs: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of filesIn(...inputs)) hash.update(file).update(readFileSync(inRoot(file)));
  return hash.digest("hex");
}

/** Runs a step unless its stamp shows that it has already run on exactly these inputs. */
export async function whenChanged(
  stamp: string,
  inputs: readonly string[],
  step: () => void | Promise<void>,
  force = false,
): Promise<void> {
  const current = fingerprint(inputs);
  if (!force && existsSync(inRoot(stamp)) && readFileSync(inRoot(stamp), "utf8") === current) return;
  await step();
  writeFileSync(inRoot(stamp), current);
}
