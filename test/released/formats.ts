import { readFileSync } from "node:fs";
import { inRoot } from "@/scripts/paths";

export const FORMATS = ["format-1"];

export function readReleased(format, file) {
  return readFileSync(inRoot("test/released", format, file), "utf8");
}

/** The frozen versions of a page of the manual by format, and today's if its code differs from all of them. */
export function versionsOf(file, today) {
  const codeOf = (page) => page.match(/^```.*?^```$/gms).join();
  const frozen = FORMATS.map((format) => [format, readReleased(format, file)]);
  return frozen.some(([, page]) => codeOf(page) === codeOf(today)) ? frozen : [...frozen, ["today", today]];
}
