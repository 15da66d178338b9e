import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { compiledActions, readManifest } from "./compiled-actions.mjs";
import { conventionOf } from "./conventions.mjs";
import { scanProject } from "./scan-project.mjs";

/** @import { Build } from "./compiled-actions.mjs" */
/** @import { CheckOptions } from "./scan-project.mjs" */

/**
 * Checks what Next.js has compiled, which can be more than the project's own files show.
 *
 * @param {CheckOptions} options
 * @param {Build} build
 * @returns {{ faults: string[], warnings: string[] }}
 */
export function scanBuild(options, build) {
  const exempt = (options.unguarded ?? []).map((file) => path.posix.normalize(file));
  const actions = compiledActions(build).filter(({ file }) => !exempt.includes(file));
  const { guarded, faults } = scanProject(options, [...new Set(actions.map(({ file }) => file))]);
  /** @type {string[]} */
  const warnings = [];
  /** @type {string | undefined} */
  let scripts;

  for (const { id, file } of actions) {
    // The first bit of an id is set for a "use cache" function. It takes a POST just as a server action does.
    if (/^[89a-f]/.test(id) && id.length > 40) {
      scripts ??= browserScripts(build);
      if (scripts.includes(id)) {
        faults.push(
          `${file}: a client component imports a "use cache" function, so anyone can call it; call it from an action`,
        );
      } else
        warnings.push(`${file}: anyone who is given a "use cache" function, as in a prop, can call it with no guard`);
    } else if (!guarded.some((one) => one.file === file) && !faults.some((fault) => fault.startsWith(`${file}:`))) {
      faults.push(`${file}: Next.js found a server action here, and the check found no guard`);
    }
  }
  for (const file of unknownRouteFiles(options, build)) {
    if (!exempt.includes(file)) faults.push(`${file}: Next.js would serve this file, and it cannot be guarded`);
  }
  return { faults: [...new Set(faults)], warnings: [...new Set(warnings)] };
}

/** @param {Build} build */
function browserScripts({ projectDir, distDir }) {
  const folder = path.resolve(projectDir, distDir, "static");
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return files.flatMap((file) => (file.endsWith(".js") ? readFileSync(path.join(folder, file), "utf8") : [])).join();
}

/**
 * Pages and routes that were built from a kind of file that the check wasn't told of. A wrapper around `withGuardCheck`
 * can add to `pageExtensions`.
 *
 * @param {CheckOptions} options
 * @param {Build} build
 * @returns {string[]}
 */
function unknownRouteFiles({ pageExtensions }, build) {
  const app = existsSync(path.join(build.projectDir, "app")) ? "app" : "src/app";
  return Object.keys(readManifest(build, "app-paths-manifest.json") ?? {}).flatMap((route) => {
    const { dir, base } = path.posix.parse(app + route);
    const folder = path.join(build.projectDir, dir);
    const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
    const files = names.filter((name) => name.startsWith(`${base}.`)).map((name) => `${dir}/${name}`);
    return files.some((file) => conventionOf(file, pageExtensions)) ? [] : files;
  });
}
