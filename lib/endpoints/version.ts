import { Problem } from "@/lib/base/problem";

/** The version of a record that the caller last saw. `If-Match` may list several, and any one of them may match. */
export type SeenVersion = number | readonly number[];

/** Throws a 412 if the caller worked from a version of the record that is no longer current. */
export function checkVersion(current: number | undefined, seen: SeenVersion | undefined): void {
  if (seen === undefined || [seen].flat().some((version) => version === current)) return;
  throw new Problem(412, "Someone else has changed this since you loaded it.", { version: current });
}
