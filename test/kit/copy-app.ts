import { cpSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { filesIn } from "@/scripts/launch/stamp";
import { ROOT, inRoot } from "@/scripts/paths";

/** What running an app leaves in its folder, and its manual. */
const NOT_SOURCE = /^(\.|lib[\\/](authz|generated)|README\.md$|next-env\.d\.ts$|.*\.tsbuildinfo$)/;

/** The text of each of an app's own files, by its path in the app. */
export function sourcesOf(folder) {
  const files = filesIn(path.relative(ROOT, folder)).map((file) => path.relative(folder, inRoot(file)));
  const own = files.filter((file) => !NOT_SOURCE.test(file));
  return Object.fromEntries(own.map((file) => [file, readFileSync(path.join(folder, file), "utf8")]));
}

/** Copies the sources in some folders to .variants/<name>, each over the last, and returns that folder. */
export function copyApp(name, ...sources) {
  const folder = inRoot(".variants", name);
  rmSync(folder, { recursive: true, force: true });
  for (const source of sources) {
    cpSync(source, folder, { recursive: true, filter: (file) => !NOT_SOURCE.test(path.relative(source, file)) });
  }
  return folder;
}
