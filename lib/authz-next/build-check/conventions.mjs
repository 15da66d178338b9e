/** Files that Next.js serves to everyone, with a public Cache-Control. It calls them metadata routes. */
const PUBLIC = /^(sitemap|robots|manifest|(apple-)?icon\d*|(opengraph|twitter)-image\d*)$/;

/** Files that Next.js renders around a page, or in its place, whatever the page's guard decides. */
const FRAME = /^(layout|template|(global-)?not-found|forbidden|unauthorized)$/;

/**
 * "pages" is a file of the Pages Router. "unreadable" is one that is served but is not a script, such as page.mdx.
 *
 * @typedef {"page" | "route" | "loading" | "default" | "public" | "frame" | "pages" | "unreadable"} Role
 */

/**
 * How Next.js treats a file, going by its path.
 *
 * @param {string} file
 * @param {readonly string[]} [pageExtensions]
 * @returns {Role | undefined}
 */
export function roleOf(file, pageExtensions = []) {
  const names = [...pageExtensions, "tsx", "ts", "jsx", "js"]
    .filter((extension) => file.endsWith(`.${extension}`))
    .map((extension) => file.slice(file.lastIndexOf("/") + 1, -extension.length - 1));
  if (names.length > 0 && /^(src\/)?pages\//.test(file)) return "pages";
  // A folder that starts with an underscore is private: nothing in it is a route.
  if (!/^(src\/)?app\//.test(file) || /\/_[^/]*\//.test(file)) return undefined;

  if (file.endsWith("/route.go")) return "unreadable";
  for (const name of names) {
    if (name === "page" || name === "route" || name === "loading" || name === "default") {
      return isScript(file) ? name : "unreadable";
    }
    if (PUBLIC.test(name)) return isScript(file) ? "public" : "unreadable";
    if (FRAME.test(name) && isScript(file)) return "frame";
  }
  return undefined;
}

/**
 * A coarser `roleOf`, in which any other file that Next.js serves is "unguardable".
 *
 * @param {string} file
 * @param {readonly string[]} [pageExtensions]
 * @returns {"page" | "route" | "loading" | "frame" | "unguardable" | undefined}
 */
export function conventionOf(file, pageExtensions) {
  const role = roleOf(file, pageExtensions);
  return role === "default" || role === "public" || role === "pages" || role === "unreadable" ? "unguardable" : role;
}

/** @param {string} file */
export function isScript(file) {
  return /\.[cm]?[jt]sx?$/.test(file);
}
