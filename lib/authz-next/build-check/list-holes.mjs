import { existsSync } from "node:fs";
import path from "node:path";
import { withoutUnguarded } from "./exemptions.mjs";
import { compare, linesOf, readHoles } from "./known-holes.mjs";
import { openProject } from "./project.mjs";
import { inspectCached } from "./scan-cached.mjs";
import { inspectSources } from "./scan-project.mjs";

/** @import { CheckOptions } from "./scan-project.mjs" */

/** The findings that the sources alone may not show. */
const FROM_THE_BUILD = /^(client import: |compiled action: |compiled cache$|whole file$)/;

/**
 * Works out keyward-unguarded.json from the project as it is now, for `keyward add`. An entry for something that only a
 * compiled build reveals is kept for as long as its file exists.
 *
 * @param {CheckOptions} options
 * @returns {{ text: string, count: number, added: string[], removed: string[] }} The last two are lines of the list.
 */
export function listHoles(options) {
  const project = openProject(options);
  const files = project.files();
  const cached = files.flatMap((file) => inspectCached(file, project) ?? []);
  const findings = withoutUnguarded([...inspectSources(project, files).findings, ...cached], options.unguarded);

  const { unlisted, stale } = compare(findings, readHoles(project.root) ?? []);
  const kept = stale.filter(
    ({ file, name }) =>
      existsSync(path.join(project.root, file)) && (!files.includes(file) || FROM_THE_BUILD.test(name)),
  );
  const holes = [...findings, ...kept];
  return {
    text: `{\n  ${linesOf(holes).join(",\n  ")}\n}\n`,
    count: holes.length,
    added: linesOf(unlisted),
    removed: linesOf(stale.filter((hole) => !kept.includes(hole))),
  };
}
