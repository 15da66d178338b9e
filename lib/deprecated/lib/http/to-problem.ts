import type { Caller } from "@/lib/access";
import type { Problem } from "@/lib/authz";
import { toProblem as current } from "@/lib/requests/to-problem";
import type { Endpoint } from "@/lib/resources/endpoint";

/** @deprecated Use `toProblem` from `@/lib/requests/to-problem`. */
export function toProblem(error: unknown, caller: Caller | undefined, endpoint: Endpoint): Problem {
  return current(error, caller ?? null, endpoint);
}
