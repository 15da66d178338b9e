import {
  type Condition,
  type Fact,
  allow,
  anyone,
  createAuthz,
  refused,
  signedIn as isSignedIn,
  unauthenticated,
} from "../authz";

/** The core's `signedIn`, with a type that differs from `anyone`, so that `caller` is not nullable in the handler. */
export const signedIn: Fact<object> = isSignedIn;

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

function isAboutCaller(condition: Condition<never> | undefined): boolean {
  if (condition?.kind === "all" || condition?.kind === "any") return condition.of.every(isAboutCaller);
  return condition?.kind === "not" ? isAboutCaller(condition.of) : condition?.kind === "fact";
}
