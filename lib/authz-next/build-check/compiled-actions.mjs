import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

/**
 * The files whose server actions are in a finished build, relative to the project. Some may lie where no scan of the
 * project looks: in another package of a monorepo, in a hidden folder, or in node_modules.
 *
 * @param {{ projectDir: string, distDir: string }} build
 * @returns {string[]}
 */
export function compiledActionFiles({ projectDir, distDir }) {
  const root = realpathSync(projectDir);
  /** @type {unknown} */
  const manifest = JSON.parse(
    readFileSync(path.resolve(root, distDir, "server/server-reference-manifest.json"), "utf8"),
  );
  const { node, edge } = /** @type {Record<"node" | "edge", Record<string, { filename?: string }>>} */ (manifest);
  const names = new Set(Object.values({ ...node, ...edge }).map(({ filename }) => filename));

  return [...names].flatMap((name) => {
    // A name is relative to the bundler's root, which is the project or a folder above it.
    const files =
      name === undefined
        ? []
        : foldersFrom(root)
            .map((folder) => path.resolve(folder, name))
            .filter(existsSync);
    if (files.length === 0)
      throw new Error(`The guard check cannot find the source of a server action (${String(name)}).`);
    return files.map((file) => path.relative(root, file).replaceAll(path.sep, "/"));
  });
}

/**
 * @param {string} folder
 * @returns {string[]} It, and every folder above it.
 */
function foldersFrom(folder) {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}
