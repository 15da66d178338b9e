import { unescape } from "node:querystring";
import type { RawParams } from "./page";

/**
 * The params of a path that fits a pattern such as "/o/[org]/posts", or undefined if it doesn't fit. With `below`, a longer
 * path fits too. No param stands for the folder of Next.js's own files.
 */
export function matchPath(pattern: string, path: string, { below }: { below: boolean }): RawParams | undefined {
  const wanted = segmentsOf(pattern);
  const given = segmentsOf(path);
  const params: Record<string, string> = {};
  for (const [at, segment] of wanted.entries()) {
    const [, optional, dots, name] = /^\[(\[)?(\.\.\.)?([^[\]]+)\]\]?$/.exec(segment) ?? [];
    const value = given[at];
    if (value === undefined) return optional ? params : undefined;
    if (name === undefined) {
      if (value !== segment) return undefined;
    } else if (at === 0 && value === "_next") return undefined;
    else if (dots) return { ...params, [name]: given.slice(at) };
    else params[name] = value;
  }
  return below || given.length === wanted.length ? params : undefined;
}

function segmentsOf(path: string): string[] {
  return path.split("/").flatMap((segment) => (segment === "" ? [] : unescape(segment)));
}
