import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { compiledActions, readManifest } from "./compiled-actions.mjs";
import { isScript, roleOf } from "./conventions.mjs";
import { applyExemptions } from "./exemptions.mjs";
import { fault, messagesOf, warning } from "./finding.mjs";
import { openProject } from "./project.mjs";
import { inspectCached } from "./scan-cached.mjs";
import { unreadableFile } from "./scan-file.mjs";
import { inspectSources } from "./scan-project.mjs";

/** @import { Build } from "./compiled-actions.mjs" */
/** @import { Verdict } from "./exemptions.mjs" */
/** @import { Finding } from "./finding.mjs" */
/** @import { OpenProject } from "./project.mjs" */
/** @import { CheckOptions } from "./scan-project.mjs" */

/**
 * Checks the project's own files together with what Next.js has compiled, which can be more than those files show.
 *
 * @param {CheckOptions} options
 * @param {Build} build
 * @returns {Verdict & { faults: string[], warnings: string[] }}
 */
export function scanBuild(options, build) {
  const project = openProject(options);
  const compiled = compiledActions(build);
  const sources = inspectSources(project, [...new Set([...project.files(), ...filesOf(compiled)])]);
  const understood = filesOf([...sources.guarded, ...sources.findings.filter(({ isWarning }) => !isWarning)]).filter(
    isScript,
  );
  const unseen = compiled.filter(({ id, file }) => !isCached(id) && !understood.includes(file));

  const findings = [
    ...sources.findings,
    ...unseen.map(({ file, name }) =>
      fault(
        file,
        `compiled action: ${name}`,
        `Next.js found a server action here ("${name}"), and the check found no guard`,
      ),
    ),
    ...cachedFindings(
      project,
      build,
      compiled.filter(({ id }) => isCached(id)),
    ),
    ...unknownRouteFiles(options, build).map(unreadableFile),
  ];
  const verdict = applyExemptions(findings, project.root, options.unguarded);
  return { ...verdict, ...messagesOf(verdict.findings) };
}

/**
 * Only compiled files are read, because a cached function that nothing imports does no harm.
 *
 * @param {OpenProject} project
 * @param {Build} build
 * @param {ReturnType<typeof compiledActions>} cached
 * @returns {Finding[]}
 */
function cachedFindings(project, build, cached) {
  const scripts = cached.length > 0 ? browserScripts(build) : "";
  const imported = 'a client component imports a "use cache" function, so anyone can call it; call it from an action';
  const unread = 'Next.js found a "use cache" function here, and the check cannot tell what it reads';
  return [
    ...cached
      .filter(({ id }) => scripts.includes(id))
      .map(({ file, name }) => fault(file, `client import: ${name}`, imported)),
    ...filesOf(cached).flatMap((file) => inspectCached(file, project) ?? warning(file, "compiled cache", unread)),
  ];
}

/**
 * The first bit of an id is set for a "use cache" function. It takes a POST just as a server action does.
 *
 * @param {string} id
 */
function isCached(id) {
  return /^[89a-f]/.test(id) && id.length > 40;
}

/** @param {readonly { file: string }[]} items */
function filesOf(items) {
  return [...new Set(items.map(({ file }) => file))];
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
    return files.some((file) => roleOf(file, pageExtensions)) ? [] : files;
  });
}
