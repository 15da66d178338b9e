/** Files in app/ that Next.js serves by their name, with no place for a guard. */
const UNGUARDABLE = /^(default|sitemap|robots|manifest|(apple-)?icon\d*|(opengraph|twitter)-image\d*)$/;

/** Files that Next.js renders around a page, or in its place, whatever the page's guard decides. */
const FRAME = /^(layout|template|(global-)?not-found|forbidden|unauthorized)$/;

/**
 * How Next.js treats a file, going by its path.
 *
 * @param {string} file
 * @param {readonly string[]} [pageExtensions]
 * @returns {"page" | "route" | "loading" | "frame" | "unguardable" | undefined}
 */
export function conventionOf(file, pageExtensions = []) {
  const names = [...pageExtensions, "tsx", "ts", "jsx", "js"]
    .filter((extension) => file.endsWith(`.${extension}`))
    .map((extension) => file.slice(file.lastIndexOf("/") + 1, -extension.length - 1));
  if (names.length > 0 && /^(src\/)?pages\//.test(file)) return "unguardable";
  // A folder that starts with an underscore is private: nothing in it is a route.
  if (!/^(src\/)?app\//.test(file) || /\/_[^/]*\//.test(file)) return undefined;

  if (file.endsWith("/route.go")) return "unguardable";
  for (const name of names) {
    if (name === "page" || name === "route") return isScript(file) ? name : "unguardable";
    if (name === "loading") return name;
    if (FRAME.test(name) && isScript(file)) return "frame";
    if (UNGUARDABLE.test(name)) return "unguardable";
  }
  return undefined;
}

/** @param {string} file */
export function isScript(file) {
  return /\.[cm]?[jt]sx?$/.test(file);
}
