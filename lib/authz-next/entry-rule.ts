import {
  type Condition,
  type Explanation,
  type Fact,
  type Policy,
  allow,
  anyone,
  createAuthz,
  fact,
  refused,
  signedIn as isSignedIn,
  unauthenticated,
} from "../authz";
import type { Binding } from "../authz/access";
import { withArticle } from "../authz/grammar";

/** The core's `signedIn`, with a type that differs from `anyone`, so that `caller` is not nullable in the handler. */
export const signedIn: Fact<object | null | undefined> = isSignedIn;

/** An entry rule that was made from a policy. */
export interface PolicyRule<Caller> extends Fact<Caller> {
  readonly policy: Policy<Caller>;
  readonly action: string;
  readonly explain: (caller: Caller) => Explanation;
}

/**
 * An entry rule from a policy: `page(canSome(postPolicy, "create"), …)`. It passes if there could be a record that the
 * caller may do this to, and says nothing of any one record. `db` decides that.
 */
export function canSome<Caller, Action extends string>(
  policy: Pick<Policy<Caller, never, Action, string, unknown>, "type" | "actions" | "for">,
  action: NoInfer<Action>,
): PolicyRule<Caller> {
  if (!policy.actions.includes(action)) throw new TypeError(`The ${policy.type} policy has no action "${action}".`);
  const test = (caller: Caller): boolean | undefined => {
    const access = policy.for(caller) as unknown as Binding;
    if (access.canSome(action)) return true;
    // A refusal for missing data is "not known", so that `not(canSome(…))` refuses too.
    return access.referral(action, true) === false ? false : undefined;
  };
  return {
    ...fact(`you can ${action} ${withArticle(policy.type)}`, test),
    policy: policy as unknown as Policy<Caller>,
    action,
    explain: (caller) => policy.for(caller).explain(action),
  };
}

/**
 * Turns a guard's first argument into a check that throws a 401 or 403. Only `anyone` allows a signed-out caller, so a
 * rule such as `not(isBanned)` can't make a page public by accident.
 */
export function entryCheck<Caller extends object>(
  kind: string,
  entry: Condition<Caller>,
): (caller: Caller | null) => void {
  if (entry === anyone) return () => undefined;
  if (!isAboutCaller(entry)) {
    throw new TypeError(
      `The first argument of ${kind}() must be a condition about the caller alone, such as signedIn or anyone. ` +
        "A rule about a record belongs in that record's policy.",
    );
  }
  if ("explain" in entry) return policyCheck(entry as PolicyRule<Caller>);
  const name = entry.kind === "fact" ? entry.label : "entry rule";
  const policy = createAuthz<Caller>()
    .model<object>(kind)
    .policy({ actions: ["use"], rules: () => [allow("use", name, entry)] });

  return (caller) => {
    if (caller === null) throw unauthenticated();
    const access = policy.for(caller);
    if (!access.can("use", {})) throw refused({ ...access.explain("use", {}), rule: name });
  };
}

function policyCheck<Caller>(entry: PolicyRule<Caller>): (caller: Caller | null) => void {
  return (caller) => {
    if (caller === null) throw unauthenticated();
    if (entry.test(caller) !== true) throw refused(entry.explain(caller));
  };
}

function isAboutCaller(condition: Condition<never> | undefined): boolean {
  if (condition?.kind === "all" || condition?.kind === "any") return condition.of.every(isAboutCaller);
  return condition?.kind === "not" ? isAboutCaller(condition.of) : condition?.kind === "fact";
}
