import type { Caller } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { Problem, missing, refused, unauthenticated } from "@/lib/base/problem";
import type { Endpoint, Params } from "./endpoint";

/** Whether the guard would let a caller through to an endpoint. Menus and buttons ask this. */
export function mayUse(caller: Caller, endpoint: Endpoint, params: Params = {}): boolean {
  const { policy, action } = endpoint.entry;
  return policy.for(caller).canSome(action) && limitOn(caller, endpoint, params) === null;
}

/** Why it would or wouldn't. */
export function explainUse(caller: Caller, endpoint: Endpoint, params: Params = {}): Explanation {
  const entry = endpoint.entry.explain(caller);
  const explanation = (entry.allowed && limitOn(caller, endpoint, params)) || entry;
  return isInOrganization(endpoint) ? redactForOutsiders(caller, explanation) : explanation;
}

/** Throws what the guard would, for code that reads through a second endpoint. */
export function requireUse(caller: Caller, endpoint: Endpoint, params: Params = {}): void {
  if (mayUse(caller, endpoint, params)) return;
  throw hideFromOutsiders(caller, endpoint, refused(explainUse(caller, endpoint, params)));
}

/** What refuses a caller who has passed the entry rule: the address's own rule, a route rule, a scope or view-as. */
export function limitOn(
  caller: Caller,
  { recordRule, recordAt, limits }: Endpoint,
  params: Params,
): Explanation | null {
  const record = recordAt && { ...recordAt(params), orgId: caller.orgId };
  if (record && !recordRule.policy.for(caller).can(recordRule.action, record)) {
    return recordRule.policy.for(caller).explain(recordRule.action, record);
  }
  return limits.for(caller).canSome("use") ? null : limits.for(caller).explain("use");
}

export function isInOrganization({ route }: Pick<Endpoint, "route">): boolean {
  return !route.includes(" /");
}

/** An organization's rules name its roles, so a non-member gets the decision without the rules. */
export function redactForOutsiders(caller: Caller, explanation: Explanation): Explanation {
  if (caller.id !== null) return explanation;
  const { type, action, allowed } = explanation;
  return { type, action, allowed, rule: "", reason: "", conflict: false, rules: [] };
}

/** A refusal tells a non-member nothing: neither the rule, nor whether the record exists. */
export function hideFromOutsiders(caller: Caller, endpoint: Endpoint, problem: Problem): Problem {
  if (problem.status !== 403 && problem.status !== 404) return problem;
  // Outside an organization there is nothing to hide. Ask the caller to sign in only if a policy refused them.
  if (!isInOrganization(endpoint))
    return caller.account === null && problem.details.explanation ? unauthenticated() : problem;
  if (caller.account === null) return unauthenticated();
  return caller.id === null ? missing() : problem;
}
