import {
  type AnyPolicy,
  type Subject,
  allow,
  any,
  anyone,
  inBrowser,
  isMember,
  isSuperuser,
  postsArePublic,
} from "@/lib/access";
import { authz } from "@/lib/access/resource";
import { type Route, routeLimits } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import type { Condition, Explanation, Policy } from "@/lib/authz";
import { type Problem, missing, refused, unauthenticated } from "@/lib/base/problem";

export type Params = Readonly<Record<string, string>>;

/** The rule for using a page or route at all. The service then decides which records the caller can reach. */
export interface Entry {
  readonly policy: AnyPolicy;
  readonly action: string;
  /** The rule's name in a refusal, for when the policy's type and action would not be informative. */
  readonly name?: string;
  /** For a rule that depends on the address, such as a report's name. */
  readonly row?: (params: Params) => object;
  /** The parameter values that such a rule distinguishes, for tools that list who can use what. */
  readonly variants?: readonly Params[];
}

/** An entry rule of its own, for a page or a section that is not about one kind of record. */
export function requires(name: string, condition: Condition<Subject>): Entry {
  const policy = authz.model("route").policy({ actions: ["use"], rules: () => [allow("use", name, condition)] });
  return { policy, action: "use", name };
}

/** Allows anyone who may do this action to some record. */
export function maySome<Action extends string>(policy: Policy<Subject, never, Action>, action: NoInfer<Action>): Entry {
  return { policy, action };
}

/** Being public is a rule like any other, and has to be written down with its reason. */
export function isPublic(why: string): Entry {
  return requires(`public: ${why}`, anyone);
}

export const signedIn: Entry = requires("signed in", inBrowser);

export const members: Entry = requires("member", any(isMember, isSuperuser));

export const membersOrPublic: Entry = requires("member, or public posts", any(isMember, isSuperuser, postsArePublic));

/** The access rules of one entry point. Its page, its server actions and its API route all share the same gate. */
export interface Gate {
  /** Below the organization (`GET posts/[id]`), or from the root if it starts with a slash. */
  readonly route: Route;
  readonly entry: Entry;
  /** The check that the service will make on the record, when the entry rule is wider than that. */
  readonly about: Entry;
  readonly writes: boolean;
  /** Another route that serves the same data. Its route rules and token scopes apply to this route too. */
  readonly repeats?: Route;
  /** Route rules, token scopes and the read-only view. */
  readonly limits: AnyPolicy;
}

export type GateOptions = Partial<Pick<Gate, "writes" | "about" | "repeats">>;

export function gate(route: Route, entry: Entry, options: GateOptions = {}): Gate {
  const { writes = !route.startsWith("GET"), about = entry, repeats } = options;
  const routes = repeats ? [route, repeats] : [route];
  const limits = authz.model("route").policy({
    actions: ["use"],
    rules: () => [
      allow("use", "no limit applies", anyone),
      ...routes.flatMap((one) => routeLimits(one, "use", writes)),
    ],
  });
  return { route, entry, about, writes, repeats, limits };
}

export function isInOrganization({ route }: Gate): boolean {
  return !route.includes(" /");
}

/** Whether a subject passes a gate. Menus and buttons use this too. */
export function passesGate(subject: Subject, { entry, limits }: Gate, params: Params = {}): boolean {
  const access = entry.policy.for(subject);
  const passesEntry = entry.row
    ? access.can(entry.action, rowOf(subject, entry, params))
    : access.canSome(entry.action);
  return passesEntry && limits.for(subject).canSome("use");
}

/** Why a subject does or doesn't pass a gate. */
export function explainGate(subject: Subject, gate: Gate, params: Params = {}): Explanation {
  const explanation = explainFully(subject, gate, params);
  return isInOrganization(gate) ? redactForOutsiders(subject, explanation) : explanation;
}

/** An organization's rules name its roles, so a non-member gets the decision without the rules. */
export function redactForOutsiders(subject: Subject, explanation: Explanation): Explanation {
  if (subject.id !== null) return explanation;
  const { type, action, allowed } = explanation;
  return { type, action, allowed, rule: "", reason: "", conflict: false, rules: [] };
}

function explainFully(subject: Subject, { entry, limits }: Gate, params: Params): Explanation {
  const entryResult = entry.policy.for(subject).explain(entry.action, entry.row && rowOf(subject, entry, params));
  if (!entryResult.allowed) return { ...entryResult, rule: entry.name ?? entryResult.rule };
  return limits.for(subject).canSome("use") ? entryResult : limits.for(subject).explain("use");
}

function rowOf({ orgId }: Subject, entry: Entry, params: Params): object {
  return { ...entry.row?.(params), orgId };
}

/** The check that the proxy and every guard make. It throws unless the caller passes the gate. */
export function requireAccess(caller: Caller, gate: Gate, params: Params): void {
  const sentBadToken = caller.account === null && !["none", "session"].includes(caller.credential.kind);
  if (sentBadToken) throw unauthenticated();
  if (!passesGate(caller, gate, params))
    throw hideFromOutsiders(caller, gate, refused(explainGate(caller, gate, params)));
}

/** A refusal tells a non-member nothing: neither the rule, nor whether the record exists. */
export function hideFromOutsiders(caller: Caller, gate: Gate, problem: Problem): Problem {
  if (problem.status !== 403 && problem.status !== 404) return problem;
  // Outside an organization there is nothing to hide. Ask the caller to sign in only if a policy refused them.
  if (!isInOrganization(gate))
    return caller.account === null && problem.details.explanation ? unauthenticated() : problem;
  if (caller.account === null) return unauthenticated();
  return caller.id === null ? missing() : problem;
}
