import { statSync } from "node:fs";
import path from "node:path";
import { IDENTIFIER } from "@/lib/base/input";
import { locate } from "./locate";
import { decodeSegment } from "./params";

const IN_ORGANIZATION = /^(\/(?:o|api\/orgs)\/)([^/]+)(.*)$/s;

/** Whether an address is a file in public/, which anyone may read. No file stands in for a page or a route. */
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

/** `/o/Acme/posts` as `/o/acme/posts`, or null if it is that already. It looks nothing up, so it tells nothing. */
export function withLowerCaseSlug(pathname: string): string | null {
  const [, start = "", typed = "", rest = ""] = IN_ORGANIZATION.exec(pathname) ?? [];
  const slug = decodeSegment(typed);
  return IDENTIFIER.test(slug) && slug !== slug.toLowerCase() ? start + slug.toLowerCase() + rest : null;
}
