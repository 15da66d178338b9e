import { statSync } from "node:fs";
import path from "node:path";
import { IDENTIFIER } from "@/lib/base/input";
import { locate } from "./locate";
import { decodeSegment } from "./params";

const IN_ORGANIZATION = /^(\/(?:o|api\/orgs)\/)([^/]+)(.*)$/s;

/**
 * Whether an address is a file in public/, which anyone may read. The address of a page or route never counts as one.
 */
export function isPublicFile(method: string, pathname: string): boolean {
  if (!["GET", "HEAD"].includes(method) || IN_ORGANIZATION.test(pathname) || locate(pathname)) return false;
  const folder = path.join(/* turbopackIgnore: true */ process.cwd(), "public");
  const file = path.join(/* turbopackIgnore: true */ folder, decodeSegment(pathname));
  try {
    return file.startsWith(folder + path.sep) && statSync(/* turbopackIgnore: true */ file).isFile();
  } catch {
    return false;
  }
}

/**
 * Turns `/o/Acme/posts` into `/o/acme/posts`, or returns null if nothing changes. It queries nothing, so it leaks
 * nothing.
 */
export function withLowerCaseSlug(pathname: string): string | null {
  const [, start = "", typed = "", rest = ""] = IN_ORGANIZATION.exec(pathname) ?? [];
  const slug = decodeSegment(typed);
  return IDENTIFIER.test(slug) && slug !== slug.toLowerCase() ? start + slug.toLowerCase() + rest : null;
}
