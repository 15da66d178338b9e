import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { KIT_FOLDERS, kitFiles } from "@/bin/add/kit";
import { writeAll } from "@/bin/add/write";
import { generateClient } from "../database/generate";
import { inRoot } from "../paths";

export const BLOG = inRoot("examples/blog");

/** The package has no examples. */
export function hasBlog(): boolean {
  return existsSync(BLOG);
}

/** Writes the parts of the blog that are not committed: its copy of the kit, and its Prisma client. */
export function generateBlog(): void {
  for (const folder of KIT_FOLDERS) rmSync(path.join(BLOG, "lib", folder), { recursive: true, force: true });
  writeAll(BLOG, kitFiles("lib"));
  generateClient(path.join(BLOG, "prisma/schema.prisma"), BLOG);
}
