import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

const MODULES = "node_modules";

/**
 * The folder to run from. That is this one, unless Keyward was installed as a package: nothing
 * compiles TypeScript inside node_modules, so the source is then copied to .keyward beside it.
 * @param {string} source
 * @returns {string}
 */
export function unpack(source) {
  const [home = "", inside] = source.split(path.sep + MODULES + path.sep);
  if (inside === undefined) return source;
  const copies = path.join(home, ".keyward");
  const copy = path.join(copies, fingerprint(source, home));
  if (existsSync(copy)) return copy;

  console.log(`Unpacking the app into ${copies}…`);
  const draft = `${copy}.${process.pid}`;
  try {
    mkdirSync(draft, { recursive: true });
    // Anchored, since Tailwind would take a bare * to mean every source file below.
    writeFileSync(path.join(copies, ".gitignore"), "/*\n");
    for (const name of entriesOf(source)) cpSync(path.join(source, name), path.join(draft, name), { recursive: true });
    // Dependencies that were not hoisted to the top are found through this link.
    const nearest = [path.join(source, MODULES), path.dirname(source)].find(existsSync) ?? "";
    symlinkSync(nearest, path.join(draft, MODULES), "junction");
    renameSync(draft, copy);
  } catch (error) {
    // Another process may have got there first.
    if (!existsSync(copy)) {
      console.error(
        `The app cannot be unpacked into ${copies} (${String(error)}), so install it in a folder of your own.`,
      );
      process.exit(1);
    }
  }
  for (const name of readdirSync(copies).filter((one) => /^\w+$/.test(one) && one !== path.basename(copy))) {
    rmSync(path.join(copies, name), { recursive: true, force: true });
  }
  rmSync(draft, { recursive: true, force: true });
  return copy;
}

/**
 * @param {string} source
 * @returns {string[]}
 */
function entriesOf(source) {
  return readdirSync(source).filter((name) => name !== MODULES);
}

/**
 * Changes whenever npm installs another Keyward or another dependency, so that each gets a build of its own.
 * @param {string} source
 * @param {string} home
 * @returns {string}
 */
function fingerprint(source, home) {
  const files = [path.join(source, "package.json"), path.join(home, MODULES, ".package-lock.json")].filter(existsSync);
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}
