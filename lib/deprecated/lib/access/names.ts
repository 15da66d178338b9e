import type { Caller } from "@/lib/access/caller";
import { authz, routeLimitsFor } from "@/lib/access/policy";
import type { Route } from "@/lib/access/route-limits";
import type { PolicyMaker } from "@/lib/authz";

/** @deprecated Use `Caller`. */
export type Subject = Caller;

/** @deprecated Use `routeLimitsFor`. */
export const servedAt = routeLimitsFor;

/** @deprecated Use `policy`, or `authz.model(type, routeLimitsFor(path))` for something that is not a table. */
export function resource<Model extends { orgId: string }>(
  type: string,
  path: string,
  routes: Readonly<Record<string, Route>> = {},
): PolicyMaker<Caller, Model, "orgId"> {
  return authz.model<Model>(type, routeLimitsFor(path, routes));
}
