import { existsSync, readFileSync } from "node:fs";
import { inRoot } from "@/scripts/paths";

/** Oldest first. */
export const FORMATS = ["format-1", "format-2"];

export const inReleased = (format, file) => inRoot("test/released", format, file);

export const readReleased = (format, file) => readFileSync(inReleased(format, file), "utf8");

/** The formats whose snapshot has this file or folder. */
export const formatsWith = (file) => FORMATS.filter((format) => existsSync(inReleased(format, file)));

/**
 * Each version of a page of the manual as `[name, text]`, oldest first, and ending with today's. A version whose code is
 * the same as an older one's is left out.
 */
export function versionsOf(file, today) {
  const codeOf = ([, page]) => page.match(/^```.*?^```$/gms).join();
  const versions = [...formatsWith(file).map((format) => [format, readReleased(format, file)]), ["today", today]];
  return versions.filter((version, at) => !versions.slice(0, at).map(codeOf).includes(codeOf(version)));
}
