import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { KIT_FOLDERS, kitFiles } from "@/bin/add/kit";
import { writeAll } from "@/bin/add/write";
import { generateClient } from "../database/generate";
import { inRoot } from "../paths";

export const BLOG = inRoot("examples/blog");

/** The package has only the files of the blog that the gallery quotes, which are not enough to run it. */
export function hasBlog(folder = BLOG): boolean {
  return ["package.json", "prisma/seed.ts"].every((file) => existsSync(path.join(folder, file)));
}

/** Writes the parts of the blog that are not committed: its copy of the kit, and its Prisma client. */
export function generateBlog(folder = BLOG): void {
  for (const name of KIT_FOLDERS) rmSync(path.join(folder, "lib", name), { recursive: true, force: true });
  writeAll(folder, kitFiles("lib"));
  generateClient(path.join(folder, "prisma/schema.prisma"), folder);
}
