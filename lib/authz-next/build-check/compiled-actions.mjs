import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

/** @typedef {{ projectDir: string, distDir: string }} Build */
/** @typedef {{ filename?: string, exportedName?: string }} ManifestEntry */

/**
 * @param {Build} build
 * @param {string} name
 * @returns {object | undefined}
 */
export function readManifest({ projectDir, distDir }, name) {
  const file = path.resolve(projectDir, distDir, "server", name);
  /** @type {unknown} */
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  return /** @type {object | undefined} */ (manifest);
}

/**
 * Every function that a finished build lets a browser call, and its file relative to the project. Some may lie where no
 * scan of the project looks: in another package of a monorepo, in a hidden folder, or in node_modules.
 *
 * @param {Build} build
 * @returns {{ id: string, file: string, name: string }[]}
 */
export function compiledActions(build) {
  const root = realpathSync(build.projectDir);
  const manifest = readManifest(build, "server-reference-manifest.json");
  if (manifest === undefined) throw new Error("The guard check cannot find the build's list of server actions.");
  const { node, edge } = /** @type {Record<"node" | "edge", Record<string, ManifestEntry>>} */ (manifest);

  return Object.entries({ ...node, ...edge }).flatMap(([id, { filename, exportedName = "anonymous" }]) => {
    const files = filename === undefined ? [] : filesNamed(filename, root);
    if (files.length === 0)
      throw new Error(`The guard check cannot find the source of a server action (${String(filename)}).`);
    return files.map((file) => ({ id, file: path.relative(root, file).replaceAll(path.sep, "/"), name: exportedName }));
  });
}

/**
 * A name is relative to the bundler's root, which is the project or a folder above it. With webpack it may instead be
 * relative to the folder that holds `app`.
 *
 * @param {string} filename
 * @param {string} root
 * @returns {string[]}
 */
function filesNamed(filename, root) {
  const within = (/** @type {string[]} */ folders) =>
    folders.map((folder) => path.resolve(folder, filename)).filter(existsSync);
  const files = within(foldersFrom(root));
  return files.length > 0 ? files : within([path.join(root, "src")]);
}

/**
 * @param {Build} build
 * @returns {string[]} The files of `compiledActions`, each once.
 */
export function compiledActionFiles(build) {
  return [...new Set(compiledActions(build).map(({ file }) => file))];
}

/**
 * @param {string} folder
 * @returns {string[]} It, and every folder above it.
 */
function foldersFrom(folder) {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}
