import { statSync } from "node:fs";
import path from "node:path";
import { compare, readHoles } from "./known-holes.mjs";
import { matcherFor, normalize } from "./patterns.mjs";

/** @import { Finding } from "./finding.mjs" */
/** @import { Hole } from "./known-holes.mjs" */

/**
 * @typedef {object} Verdict
 * @property {Finding[]} findings Those that nothing exempts.
 * @property {{ listed: Hole[], stale: Hole[] } | undefined} holes The entries of keyward-unguarded.json, if there is one.
 * @property {{ entry: string, isFolder: boolean }[]} unused The entries of `unguarded` that exempt nothing.
 */

/**
 * Applies `unguarded`, and then the list of existing holes. So what is open on purpose is never counted as a hole.
 *
 * @param {readonly Finding[]} findings
 * @param {string} root
 * @param {readonly string[]} [unguarded]
 * @returns {Verdict}
 */
export function applyExemptions(findings, root, unguarded = []) {
  const holes = readHoles(root);
  const { listed, unlisted, stale } = compare(withoutUnguarded(findings, unguarded), holes ?? []);
  const unused = unguarded
    .filter((entry) => withoutUnguarded(findings, [entry]).length === findings.length)
    .map((entry) => ({ entry, isFolder: isFolder(path.resolve(root, normalize(entry))) }));
  return { findings: unlisted, holes: holes && { listed, stale }, unused };
}

/**
 * @param {readonly Finding[]} findings
 * @param {readonly string[]} [unguarded]
 */
export function withoutUnguarded(findings, unguarded = []) {
  const matchers = unguarded.map(matcherFor);
  return findings.filter(({ file, name }) => !matchers.some((matches) => matches(file, name)));
}

/** @param {string} place */
function isFolder(place) {
  try {
    return statSync(place).isDirectory();
  } catch {
    // An entry need not be a valid path at all.
    return false;
  }
}
