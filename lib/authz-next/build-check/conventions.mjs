/** Files in app/ that Next.js serves by their name, with no place for a guard. */
const UNGUARDABLE = /^(default|sitemap|robots|manifest|(apple-)?icon\d*|(opengraph|twitter)-image\d*)$/;

/**
 * How Next.js treats a file, going by its path.
 *
 * @param {string} file
 * @param {readonly string[]} [pageExtensions]
 * @returns {"page" | "route" | "loading" | "unguardable" | undefined}
 */
export function conventionOf(file, pageExtensions = []) {
  const names = [...pageExtensions, "tsx", "ts", "jsx", "js"]
    .filter((extension) => file.endsWith(`.${extension}`))
    .map((extension) => file.slice(file.lastIndexOf("/") + 1, -extension.length - 1));
  if (names.length > 0 && /^(src\/)?pages\//.test(file)) return "unguardable";
  // A folder that starts with an underscore is private: nothing in it is a route.
  if (!/^(src\/)?app\//.test(file) || /\/_[^/]*\//.test(file)) return undefined;

  for (const name of names) {
    if (name === "page" || name === "route") return isScript(file) ? name : "unguardable";
    if (name === "loading") return name;
    if (UNGUARDABLE.test(name)) return "unguardable";
  }
  return undefined;
}

/** @param {string} file */
export function isScript(file) {
  return /\.[cm]?[jt]sx?$/.test(file);
}
