import { unstable_rethrow } from "next/navigation";
import { Problem } from "../authz";
import { crossSiteProblem } from "./cross-site";
import { refusalIn } from "./interrupts";
import { noteEnding } from "./test-calls/current";

/** What a guard knows about a request before it has identified the caller. */
export interface GuardedRequest {
  readonly kind: "page" | "action" | "route";
  readonly method: string;
  readonly headers: Headers;
}

/** The steps of guarding one request. `createGuards` fills them in. An app with tenants or tokens can write its own. */
export interface Checks<Caller> {
  readonly request: GuardedRequest;
  getCaller(): Promise<Caller>;
  /** The origin that a write must come from. Null skips that check, as for a caller who sent a token and no cookie. */
  requiredOrigin(caller: Caller): string | null;
  /** Throws unless the caller passes the entry rule. */
  requireAccess(caller: Caller): void | Promise<void>;
  /**
   * Turns an error into what the caller is told. `caller` is undefined if the error came before they were identified.
   */
  toProblem(error: unknown, caller: Caller | undefined): Problem | Promise<Problem>;
  /** Called for each 401, 403 and 404 once the caller is identified, for example to write an audit log. */
  onRefusal?(problem: Problem, caller: Caller): void | Promise<void>;
  /** The same for a refusal that `getCaller` throws, such as a 404 for someone outside the tenant. */
  onRefusalWithoutCaller?(problem: Problem): void | Promise<void>;
}

export type Guarded<Caller, Value> =
  | { readonly ok: true; readonly caller: Caller; readonly value: Value }
  | { readonly ok: false; readonly caller: Caller | undefined; readonly problem: Problem };

const REFUSALS = [401, 403, 404];

/** Every guard is built on this. `work` runs only if each check before it has returned. */
export async function runGuarded<Caller, Value>(
  checks: Checks<Caller>,
  work: (caller: Caller) => Value | Promise<Value>,
): Promise<Guarded<Caller, Value>> {
  const { kind, method, headers } = checks.request;
  let caller: Caller | undefined;
  let problem: Problem | undefined;
  try {
    caller = await checks.getCaller();
    const origin = checks.requiredOrigin(caller);
    const crossSite = origin === null ? null : crossSiteProblem(method, headers, origin);
    if (crossSite) throw crossSite;
    await checks.requireAccess(caller);
    return { ok: true, caller, value: await work(caller) };
  } catch (error) {
    // redirect() and notFound() work by throwing, and Next.js has to see what they throw. Only a route's own refusal is
    // answered here, because Next.js would send it with no body and no Cache-Control.
    const refusal = error instanceof Problem ? undefined : refusalIn(error);
    if (refusal === undefined && !(error instanceof Problem)) unstable_rethrow(error);
    problem = await checks.toProblem(refusal ?? error, caller);
    await reportRefusal(checks, problem, caller);
    if (refusal !== undefined && kind !== "route") throw error;
    return { ok: false, caller, problem };
  } finally {
    noteEnding(problem);
  }
}

export async function reportRefusal<Caller>(
  checks: Checks<Caller>,
  problem: Problem,
  caller: Caller | undefined,
): Promise<void> {
  if (!REFUSALS.includes(problem.status)) return;
  await (caller === undefined ? checks.onRefusalWithoutCaller?.(problem) : checks.onRefusal?.(problem, caller));
}
