import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { BLOG } from "@/scripts/blog/generate";
import { ROOT, inRoot } from "@/scripts/paths";
import { copyApp } from "./copy-app";

export const RECIPES = readdirSync(inRoot("examples/recipes")).map((file) => path.basename(file, ".patch"));

/** Copies the blog to .variants/<name>, applies recipes as the gallery says to, and returns the folder. */
export function blogWith(name, recipes) {
  const folder = copyApp(name, BLOG);
  for (const id of recipes) {
    execFileSync("git", ["apply", `--directory=.variants/${name}`, `examples/recipes/${id}.patch`], { cwd: ROOT });
  }
  return folder;
}
