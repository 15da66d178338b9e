import type { Subject } from "@/lib/access";
import type { Policy } from "@/lib/authz";
import { Problem, refused } from "@/lib/base/problem";

/** Throws a 403 that names the rule, unless the caller may do this to that row. */
export function authorize<Row, Action extends string>(
  caller: Subject,
  policy: Policy<Subject, Row, Action>,
  action: NoInfer<Action>,
  row: NoInfer<Row>,
): void {
  const access = policy.for(caller);
  if (!access.can(action, row)) throw refused(access.explain(action, row));
}

/** The version of a record that the caller last saw. `If-Match` may list several, and any one of them may match. */
export type SeenVersion = number | readonly number[];

/** Throws a 412 if the caller worked from a version of the record that is no longer current. */
export function checkVersion(current: number | undefined, seen: SeenVersion | undefined): void {
  if (seen === undefined || [seen].flat().some((version) => version === current)) return;
  throw new Problem(412, "Someone else has changed this since you loaded it.", { version: current });
}
