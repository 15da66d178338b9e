import { isDeepStrictEqual } from "node:util";
import { Problem } from "../authz/problem";
import { isLeftOut, listOf } from "./arguments";
import type { Filter } from "./filter";
import type { Model } from "./model";
import type { Row } from "./prisma";

/** The version of a record that the caller last saw. `If-Match` may list several, and any one of them may match. */
export type SeenVersion = number | readonly number[];

/** Throws a 412 if the caller worked from a version of the record that is no longer current. */
export function checkVersion(current: number | undefined, seen: SeenVersion | undefined): void {
  if (seen === undefined || listOf(seen).includes(current)) return;
  throw new Problem(412, "Someone else has changed this since you loaded it.", { version: current });
}

/** Reads the `version` argument of a query. */
export function seenVersion({ name, policy }: Model, given: unknown): SeenVersion | undefined {
  if (isLeftOut(given)) return undefined;
  if (policy.version === undefined) {
    throw new TypeError(`The policy of ${name} names no version column. Give it one, as in { version: "version" }.`);
  }
  if (!listOf(given).every(Number.isInteger))
    throw new TypeError('"version" must be a whole number, or a list of them.');
  return given as SeenVersion;
}

const LARGEST_INT = 2 ** 31 - 1;

/** The same check as a filter, for the statement that writes. */
export function atVersion({ policy }: Model, seen: SeenVersion | undefined): Filter {
  if (seen === undefined || policy.version === undefined) return true;
  return { [policy.version]: { in: [seen].flat().filter((one) => Math.abs(one) <= LARGEST_INT) } };
}

const NEXT = { increment: 1 };

/** An update's `data`, with the version raised. A version that came from a form must not be stored over it. */
export function withNextVersion({ name, policy: { version } }: Model, data: Row): Row {
  if (version === undefined) return data;
  if (version in data && !isDeepStrictEqual(data[version], NEXT)) {
    throw new TypeError(
      `Every update raises ${name}.${version}. To check it, pass "version" beside "data", not in it.`,
    );
  }
  return { ...data, [version]: NEXT };
}
