import { generateBlog, hasBlog } from "../blog/generate";
import { writeExcerpts } from "../gallery/write";
import { writePlayground } from "../in-your-app/write-playground";
import { writeIcons } from "../launch/icons";

/** Writes what the type checker and the linter need to see. Every command makes Keyward's own Prisma clients first. */
export async function generate(): Promise<void> {
  await writeExcerpts();
  writePlayground();
  writeIcons();
  if (hasBlog()) generateBlog();
}
