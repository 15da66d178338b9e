import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/**
 * Every file that the app may use, relative to its root.
 *
 * @param {string} root
 * @param {readonly string[]} [ignore]
 */
export function projectFiles(root, ignore = []) {
  return filesBelow(root, "", ignore, [root]);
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
export function resolverFor(root) {
  const configFile = ["tsconfig.json", "jsconfig.json"].map((name) => path.join(root, name)).find(existsSync);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = configFile ? ts.getParsedCommandLineOfConfigFile(configFile, {}, host) : undefined;
  const options = { ...config?.options, allowJs: true, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return (specifier, from) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, path.join(root, from), options, ts.sys);
    return resolvedModule ? path.relative(root, resolvedModule.resolvedFileName).replaceAll(path.sep, "/") : "";
  };
}
