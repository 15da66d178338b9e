import { HOLES_FILE, linesOf } from "./known-holes.mjs";
import { normalize } from "./patterns.mjs";

/** @import { Verdict } from "./exemptions.mjs" */
/** @import { Finding } from "./finding.mjs" */
/** @import { CheckOptions } from "./scan-project.mjs" */

/**
 * Stops a build before it compiles. It is silent otherwise, because Next.js loads the config in each of its workers, and
 * because an entry that matches nothing yet may match something that only the compiled build shows.
 *
 * @param {Verdict} verdict
 * @param {CheckOptions} options
 */
export function reportOnSources({ findings, unused }, { strict = false }) {
  const failures = findings.filter(({ isWarning }) => strict || !isWarning);
  if (failures.length === 0) return;
  if (!strict) warnOf(findings);
  throw failure(failures, [
    ...unused.filter(({ isFolder }) => isFolder).map(unusedLine),
    "For something public, use the rule `anyone`. To leave a file unguarded on purpose, list it in next.config:",
    '  withGuardCheck(nextConfig, { unguarded: ["path/to/file.ts"] })',
  ]);
}

/**
 * @param {Verdict} verdict
 * @param {CheckOptions} options
 */
export function reportOnBuild({ findings, holes, unused }, { strict = false }) {
  if (!strict) warnOf(findings);
  if (holes) {
    const { length } = holes.listed;
    console.log(
      `Guard check: ${String(length)} known ${length === 1 ? "hole is" : "holes are"} left in ${HOLES_FILE}.`,
    );
  }
  const notes = [
    ...linesOf(holes?.stale ?? []).map(
      (line) => `Guard check: no longer needed, so delete from ${HOLES_FILE}: ${line}`,
    ),
    ...unused.map(unusedLine),
  ];
  if (notes.length > 0) console.warn(notes.join("\n"));

  const failures = findings.filter(({ isWarning }) => strict || !isWarning);
  if (failures.length === 0) return;
  // `keyward add` reads only the app's sources, so it can't list what the build has just revealed.
  const alreadyListed = (holes?.listed ?? []).filter((hole) => failures.some(({ file }) => file === hole.file));
  throw failure(failures, [
    `To accept these for now, put the following in ${HOLES_FILE}, inside its braces:`,
    `  ${linesOf([...alreadyListed, ...failures]).join(",\n  ")}`,
    "To leave a file unguarded on purpose, list it under `unguarded` in next.config.",
  ]);
}

/** @param {Verdict["unused"][number]} unused */
function unusedLine({ entry, isFolder }) {
  const advice = isFolder
    ? `is a folder; to cover the files in it, write "${normalize(`${entry}/**`)}"`
    : "matches nothing that needs it; correct it or delete it";
  return `Guard check: ${JSON.stringify(entry)} in \`unguarded\` ${advice}.`;
}

/** @param {readonly Finding[]} findings */
function warnOf(findings) {
  const lines = findings.filter(({ isWarning }) => isWarning).map(({ message }) => `  ${message}`);
  if (lines.length > 0) console.warn(["The guard check found what may be a hole:", ...lines, ""].join("\n"));
}

/**
 * @param {readonly Finding[]} failures
 * @param {readonly string[]} advice
 */
function failure(failures, advice) {
  return new Error(
    ["The guard check failed:", ...failures.map(({ message }) => `  ${message}`), "", ...advice, ""].join("\n"),
  );
}
