import { existsSync, readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { conventionOf } from "./conventions.mjs";
import { scanFile } from "./scan-file.mjs";
import { scanFrame } from "./scan-frame.mjs";

/** @import { GuardNames, Scan } from "./scan-file.mjs" */

/**
 * Paths are relative to the project's root, with forward slashes.
 *
 * @typedef {object} CheckOptions
 * @property {readonly string[]} [unguarded] Files that have no guard on purpose, such as next-auth's own route.
 * @property {readonly string[]} [guards] The files that export the guards. By default lib/guards.ts or src/lib/guards.ts.
 * @property {Partial<GuardNames>} [names] The guards' exported names, if they are not `page`, `action` and `route`.
 * @property {readonly string[]} [ignore] Folders that the app imports nothing from, such as another project inside it.
 * @property {readonly string[]} [trusted] Files that a layout may use although they read with the unscoped client.
 * @property {boolean} [strict] Fail the build on a warning too.
 * @property {string} [root] The project's folder, if `next build` is run from another.
 * @property {readonly string[]} [pageExtensions] Taken from the Next.js config.
 */

const DEFAULT_GUARDS = /^(src\/)?lib\/guards(\/index)?\.[jt]sx?$/;

/**
 * Finds every page, route handler and server action in a project, and says which have no guard.
 *
 * @param {CheckOptions} [options]
 * @param {readonly string[]} [files] The files to read, in place of those below the project's root.
 * @returns {Scan}
 */
export function scanProject(options = {}, files) {
  const { unguarded = [], ignore = [], guards, names, pageExtensions } = options;
  const root = realpathSync(options.root ?? process.cwd());
  if (!["app", "src/app"].some((folder) => existsSync(path.join(root, folder)))) {
    return { guarded: [], faults: [`${root} has no app folder to check; give withGuardCheck the project's \`root\``] };
  }

  const resolve = resolverFor(root);
  const exempt = unguarded.map((file) => path.posix.normalize(file));
  const guardFiles = guards?.map((file) => path.posix.normalize(file));
  const scans = (files ?? filesBelow(root, "", ignore, [root]))
    .filter((file) => !exempt.includes(file))
    .map((file) =>
      scanFile(file, () => readFileSync(path.join(root, file), "utf8"), {
        names,
        pageExtensions,
        guardsFile: guardFiles?.[0] ?? "lib/guards",
        isGuardModule: (specifier) => {
          const target = resolve(specifier, file);
          return guardFiles ? guardFiles.includes(target) : DEFAULT_GUARDS.test(target);
        },
      }),
    );
  return { guarded: scans.flatMap(({ guarded }) => guarded), faults: scans.flatMap(({ faults }) => faults) };
}

/**
 * Finds what may be a hole in the files that render outside every guard, such as layouts.
 *
 * @param {CheckOptions} [options]
 * @returns {string[]}
 */
export function warningsIn({ unguarded = [], trusted = [], ignore = [], pageExtensions, root: given } = {}) {
  const root = realpathSync(given ?? process.cwd());
  const imports = { root, resolve: resolverFor(root), trusted: trusted.map((file) => path.posix.normalize(file)) };
  const exempt = unguarded.map((file) => path.posix.normalize(file));
  return filesBelow(root, "", ignore, [root])
    .filter((file) => conventionOf(file, pageExtensions) === "frame" && !exempt.includes(file))
    .flatMap((file) => scanFrame(file, imports));
}

/**
 * Any folder may hold a server action. Hidden folders and node_modules count only inside app/, where `.well-known` is a route.
 *
 * @param {string} root
 * @param {string} folder
 * @param {readonly string[]} ignore
 * @param {readonly string[]} above The real paths of the folders that led here, so that a link cannot lead in a circle.
 * @returns {string[]}
 */
function filesBelow(root, folder, ignore, above) {
  return readdirSync(path.join(root, folder)).flatMap((name) => {
    const file = path.posix.join(folder, name);
    const isRoute = /^(src\/)?(app|pages)\//.test(file);
    const isOthers = name === "node_modules" || name.startsWith(".");
    if ((isOthers && !isRoute) || ignore.includes(file)) return [];
    const stats = statSync(path.join(root, file), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats?.isFile() ? [file] : [];
    const real = realpathSync(path.join(root, file));
    return above.includes(real) ? [] : filesBelow(root, file, ignore, [...above, real]);
  });
}

/**
 * Follows an import as the compiler would, through the aliases in tsconfig.json or jsconfig.json.
 *
 * @param {string} root
 * @returns {(specifier: string, from: string) => string} The file that it leads to, or "".
 */
function resolverFor(root) {
  const configFile = ["tsconfig.json", "jsconfig.json"].map((name) => path.join(root, name)).find(existsSync);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = configFile ? ts.getParsedCommandLineOfConfigFile(configFile, {}, host) : undefined;
  const options = { ...config?.options, allowJs: true, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return (specifier, from) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, path.join(root, from), options, ts.sys);
    return resolvedModule ? path.relative(root, resolvedModule.resolvedFileName).replaceAll(path.sep, "/") : "";
  };
}
