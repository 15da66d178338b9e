import type { Caller } from "@/lib/access";
import type { Explanation, Policy, Where } from "@/lib/authz";
import type { Catalog } from "./catalog";
import { limitAt, viewingEndpoints } from "./reading";

/** A policy together with the checks that run before it, for tools that predict a request's outcome. */
export interface Evaluator<Who> {
  readonly policy: Policy<Who>;
  /** The route rule or token scope that refuses this action before the policy is evaluated, or null. */
  limit?(caller: Who, action: string): Explanation | null;
  /** What the handler would fill in on a record that this caller creates. */
  readonly draft?: (caller: Who) => object;
  /** The values to assume for a new record when no stored one is given as an example. */
  readonly defaults?: object;
}

export function evaluatorOf(catalog: Catalog, policy: Policy<Caller>): Evaluator<Caller> {
  const endpoints = viewingEndpoints(catalog, policy);
  return { policy, limit: (caller, action) => (action === "view" ? limitAt(endpoints, caller) : null) };
}

/**
 * The actions that must all be allowed. Endpoints answer with a 404 for a hidden record, so most actions also need `view`.
 */
export function needs<Who>(policy: Policy<Who>, action: string): string[] {
  return action !== "create" && action !== "view" && policy.actions.includes("view") ? [action, "view"] : [action];
}

function isOpen<Who>(evaluator: Evaluator<Who>, caller: Who, action: string): boolean {
  return evaluator.policy.actions.includes(action) && !evaluator.limit?.(caller, action);
}

/** Without a row, only `create` can be allowed, and only to a caller who may create any record of their own. */
export function allows<Who>(evaluator: Evaluator<Who>, caller: Who, action: string, row: object | null): boolean {
  if (!isOpen(evaluator, caller, action)) return false;
  const access = evaluator.policy.for(caller);
  if (action === "create") {
    const draft = evaluator.draft?.(caller);
    return row === null
      ? access.canEvery(action, { ...evaluator.defaults, ...draft })
      : access.can(action, { ...row, ...draft });
  }
  if (row === null) return false;
  return needs(evaluator.policy, action).every((needed) => access.can(needed, row));
}

/** `allows` as a filter over all rows. Null if no stored row can match. */
export function filterOf<Who>(evaluator: Evaluator<Who>, caller: Who, action: string): Where | null {
  if (action === "create" || !isOpen(evaluator, caller, action)) return null;
  return { AND: needs(evaluator.policy, action).map((needed) => evaluator.policy.for(caller).where(needed)) };
}

/** Explains the first check that refuses, or else the rule that allows. Without a row, it is about any record. */
export function explanationOf<Who>(evaluator: Evaluator<Who>, caller: Who, action: string, row?: object): Explanation {
  const access = evaluator.policy.for(caller);
  const refusing = needs(evaluator.policy, action).find((needed) => !access.explain(needed, row).allowed);
  if (refusing !== undefined) return access.explain(refusing, row);
  return evaluator.limit?.(caller, action) ?? access.explain(action, row);
}
