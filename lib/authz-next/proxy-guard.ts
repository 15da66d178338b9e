import { type NextRequest, NextResponse } from "next/server";
import { type Condition, Problem } from "../authz";
import { type Endpoint, dataOf, ruleOf } from "./endpoint";
import { entryCheck } from "./entry-rule";
import type { Setup } from "./guard-setup";
import { fieldsOf } from "./input";
import { redirectIn, refusalIn } from "./interrupts";
import { basePath } from "./next-internals";
import { type EntryRequest, callerOf, checksFor, ownOrigin, signInUrl } from "./options";
import type { RawParams } from "./page";
import { type CallerParams, paramsFromUrl } from "./params";
import { matchPath } from "./path-pattern";
import { type Proxy, type ProxyOptions, type SignIn, createProxy, isVisit, redirectToSignIn } from "./proxy";
import { neverStored } from "./responses";
import { runGuarded } from "./run-guarded";

export interface GuardedProxyOptions<Caller> extends ProxyOptions {
  /**
   * Pages that must be refused with their true status, although they stream. Each has its page's entry rule or endpoint:
   * `{ "/admin": isAdmin, "/posts/[id]": readPost }`.
   */
  readonly pages?: Readonly<Record<string, Condition<Caller> | Endpoint>>;
}

export function proxyGuard<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
): (proxyOptions?: GuardedProxyOptions<Caller>) => Proxy {
  const { options } = setup;
  const getCaller = (headers: Headers, params: CallerParams = {}): Promise<Caller | null> =>
    callerOf(options, headers, { kind: "page", params });

  const signIn: Required<SignIn> = {
    url: (headers, returnTo) => new URL(signInUrl(options, headers, returnTo), ownOrigin(options, headers)).href,
    isAt: (headers, pathname) =>
      signIn.url(headers, "/").split("?")[0] === ownOrigin(options, headers) + basePath() + pathname,
    async isSignedIn(headers, params) {
      try {
        return (await getCaller(headers, params)) !== null;
      } catch (error) {
        // Such as a 404 for someone outside the tenant, which the page will show.
        if (error instanceof Problem) return error.status !== 401;
        throw error;
      }
    },
  };

  async function refusalOf(
    { entry, requireAccess }: { entry: Condition<Caller> | Endpoint; requireAccess: (caller: Caller | null) => void },
    { method, headers, nextUrl }: NextRequest,
    params: RawParams,
  ): Promise<Problem | undefined> {
    const request = { kind: "page", method, headers, params: paramsFromUrl(params), entry: ruleOf(entry) } as const;
    try {
      const result = await runGuarded(checksFor(options, request, requireAccess), (caller) =>
        setup.runFor(request, caller, (context) => dataOf(entry, context, fieldsOf(nextUrl.searchParams), params)),
      );
      return result.ok ? undefined : result.problem;
    } catch (error) {
      // An endpoint has called notFound() or the like. If it was redirect(), the page does that again.
      if (refusalIn(error) === undefined && redirectIn(error) === undefined) throw error;
      return refusalIn(error);
    }
  }

  function refuse({ status, message }: Problem, { headers, nextUrl }: NextRequest): Response {
    if (status === 401) return redirectToSignIn(signIn.url(headers, basePath() + nextUrl.pathname + nextUrl.search));
    if (status === 404) return neverStored(NextResponse.rewrite(new URL(`${basePath()}/_not-found`, nextUrl.href)));
    return neverStored(new Response(message, { status }));
  }

  return ({ pages = {}, ...others } = {}) => {
    const passOn = createProxy(signIn, others);
    const listed = Object.entries(pages).map(([pattern, entry]) => ({
      pattern,
      entry,
      requireAccess: entryCheck("page", ruleOf(entry)),
    }));

    return async (request) => {
      const { method, headers, nextUrl } = request;
      // Nobody sees the status of a navigation or a prefetch inside the app.
      const isPageLoad = isVisit(method) && headers.get("sec-fetch-dest") !== "empty";
      for (const { pattern, ...page } of isPageLoad ? listed : []) {
        const params = matchPath(pattern, nextUrl.pathname, { below: false });
        if (params === undefined || signIn.isAt(headers, nextUrl.pathname)) continue;
        const problem = await refusalOf(page, request, params);
        return problem ? refuse(problem, request) : passOn(request);
      }
      return passOn(request);
    };
  };
}

/** For a proxy of your own. It gives the refusal that a guard would give, and `more` may throw a further one. */
export async function precheck<Caller extends object, Db>(
  { options }: Setup<Caller, Db>,
  request: EntryRequest,
  more?: () => void,
): Promise<Problem | undefined> {
  const requireAccess = entryCheck<Caller>(request.kind, request.entry as Condition<Caller>);
  const result = await runGuarded(checksFor(options, request, requireAccess), () => more?.());
  return result.ok ? undefined : result.problem;
}
