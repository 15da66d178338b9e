import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { BLOG } from "@/scripts/blog/generate";
import { ROOT, inRoot } from "@/scripts/paths";

export const RECIPES = readdirSync(inRoot("examples/recipes")).map((file) => path.basename(file, ".patch"));

/** What running the blog leaves in its folder. */
const NOT_SOURCE = /^(\.|lib[\\/](authz|generated)|next-env\.d\.ts$|.*\.tsbuildinfo$)/;

/** Copies the blog to .variants/<name>, applies recipes as the gallery says to, and returns the folder. */
export function blogWith(name, recipes) {
  const folder = inRoot(".variants", name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(BLOG, folder, { recursive: true, filter: (file) => !NOT_SOURCE.test(path.relative(BLOG, file)) });
  for (const id of recipes) {
    execFileSync("git", ["apply", `--directory=.variants/${name}`, `examples/recipes/${id}.patch`], { cwd: ROOT });
  }
  return folder;
}
