import path from "node:path";

/**
 * A path as the check writes it, whichever slashes it came with and whether or not it began with `./`.
 *
 * @param {string} file
 */
export function normalize(file) {
  return path.posix.normalize(file.replaceAll("\\", "/"));
}

/**
 * Reads an entry of `unguarded`: a path, optionally followed by `#` and one name. Only `*` and `**` are special, because
 * brackets, parentheses and dots are ordinary in the App Router's paths.
 *
 * @param {string} entry
 * @returns {(file: string, name?: string) => boolean} Without a name, whether the entry covers the whole file.
 */
export function matcherFor(entry) {
  const whole = toRegExp(entry);
  const [, files, onlyName] = /^(.*)#([^#/]+)$/.exec(entry) ?? [];
  const part = files === undefined ? undefined : toRegExp(files);
  return (file, name) => whole.test(file) || (part !== undefined && name === onlyName && part.test(file));
}

const WILDCARDS = new Map([
  ["**/", "(.*/)?"],
  ["**", ".*"],
  ["*", "[^/]*"],
]);

/** @param {string} pattern */
function toRegExp(pattern) {
  const source = normalize(pattern).replace(
    /(?<=^|\/)\*\*\/|\*\*?|[$()+.?[\]^{|}]/g,
    (token) => WILDCARDS.get(token) ?? `\\${token}`,
  );
  return new RegExp(`^${source}$`);
}
