import type { Caller } from "@/lib/access";
import type { Policy } from "@/lib/authz";
import { refused } from "@/lib/base/problem";

/** Throws a 403 that names the rule, unless the caller may do this to that row. */
export function authorize<Row, Action extends string>(
  caller: Caller,
  policy: Policy<Caller, Row, Action>,
  action: NoInfer<Action>,
  row: NoInfer<Row>,
): void {
  const access = policy.for(caller);
  if (!access.can(action, row)) throw refused(access.explain(action, row));
}
