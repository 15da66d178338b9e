import { unescape } from "node:querystring";
import type { CallerParams } from "./params";

/**
 * The params of a path that fits a pattern such as "/[org]/posts", or undefined if it doesn't fit. With `below`, a longer
 * path fits too.
 */
export function matchPath(pattern: string, path: string, { below }: { below: boolean }): CallerParams | undefined {
  const wanted = segmentsOf(pattern);
  const given = segmentsOf(path);
  const params: Record<string, string> = {};
  for (const [at, segment] of wanted.entries()) {
    const [, dots, name] = /^\[(\.\.\.)?([^[\]]+)\]$/.exec(segment) ?? [];
    const value = given[at];
    if (value === undefined || (name === undefined && value !== segment)) return undefined;
    if (name !== undefined && dots) return { ...params, [name]: given.slice(at).join("/") };
    if (name !== undefined) params[name] = value;
  }
  return below || given.length === wanted.length ? params : undefined;
}

function segmentsOf(path: string): string[] {
  return path.split("/").flatMap((segment) => (segment === "" ? [] : unescape(segment)));
}
