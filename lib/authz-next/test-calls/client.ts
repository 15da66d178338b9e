import { NextRequest } from "next/server";
import type { ReactNode } from "react";
import { redirectIn, refusalIn } from "../interrupts";
import type { Page, RawParams } from "../page";
import type { RouteHandler } from "../route";
import type { GuardedRequest } from "../run-guarded";
import { type TestCall, testCalls } from "./current";
import { inRequestScope } from "./request-scope";

const ORIGIN = "http://localhost:3000";

/** How a page or an action has ended. */
export interface Outcome<Value> {
  /** 200, a refusal's status as a route handler would give it, or 307 or 308 for a redirect of your own. */
  readonly status: number;
  /** What it returned. A page returns its elements. */
  readonly value?: Value;
  /** A refusal's reason, and the rule that refused. */
  readonly message?: string;
  readonly rule?: string;
  /** Where it redirects to, which for a 401 is the sign-in page. */
  readonly location?: string;
}

export interface PageOptions {
  readonly params?: RawParams;
  readonly searchParams?: Readonly<Record<string, string | string[]>>;
}

export interface RouteOptions extends PageOptions {
  /** The request's path, for a handler that reads it. By default "/". */
  readonly path?: string;
  /** By default GET, or POST if there is a body. */
  readonly method?: string;
  /** Sent as JSON. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Calls guarded code without a server. `page` and `action` throw if no guard has run. */
export interface TestClient {
  page(page: Page, options?: PageOptions): Promise<Outcome<ReactNode>>;
  /** `await client.action(() => renamePost({ id, title }))` */
  action<Value>(call: () => Promise<Value>): Promise<Outcome<Value>>;
  route(handler: RouteHandler, options?: RouteOptions): Promise<Response>;
}

/** Calls as this caller, or signed out for null. It skips `getCaller`, and every other check runs. */
export function callAs(caller: object | null): TestClient {
  return clientFor({}, { caller });
}

/** Calls with these headers, such as a cookie or a token, and lets your `getCaller` find the caller. */
export function callWith(headers: Readonly<Record<string, string>>): TestClient {
  return clientFor(headers, undefined);
}

function clientFor(usualHeaders: Readonly<Record<string, string>>, standIn: TestCall["standIn"]): TestClient {
  // Next.js sets this wherever it runs an app.
  if (process.env.NEXT_RUNTIME) throw new TypeError("callAs and callWith are for tests. Don't use them in the app.");

  function requestFor({ path = "/", searchParams = {}, body, method, headers: more }: RouteOptions): NextRequest {
    const url = new URL(path, ORIGIN);
    for (const [name, values] of Object.entries(searchParams)) {
      for (const value of [values].flat()) url.searchParams.append(name, value);
    }
    const headers = new Headers({ host: url.host, ...(body !== undefined && { "content-type": "application/json" }) });
    for (const [name, value] of Object.entries({ ...usualHeaders, ...more })) headers.set(name, value);
    if (!headers.has("x-forwarded-proto")) headers.set("x-forwarded-proto", "http");
    method ??= body === undefined ? "GET" : "POST";
    return new NextRequest(url, { method, headers, body: JSON.stringify(body) });
  }

  async function outcomeOf<Value>(
    kind: GuardedRequest["kind"],
    request: NextRequest,
    serve: () => Promise<Value>,
  ): Promise<Outcome<Value>> {
    const call: TestCall = { standIn };
    const outcome = await testCalls.run(call, () => inRequestScope(kind, request, () => settle(serve)));
    if (call.ending === undefined) throw new TypeError(`No guard ran. Make this ${kind} with ${kind}().`);
    const { problem } = call.ending;
    if (problem === undefined) return outcome;
    return { ...outcome, status: problem.status, message: problem.message, rule: problem.details.rule };
  }

  return {
    page: (page, { params = {}, searchParams = {} } = {}) =>
      outcomeOf("page", requestFor({ searchParams }), () =>
        page({ params: Promise.resolve(encoded(params)), searchParams: Promise.resolve(searchParams) }),
      ),
    action: (call) => outcomeOf("action", requestFor({ method: "POST" }), call),
    async route(handler, options = {}) {
      const request = requestFor(options);
      const serve = (): Promise<Response> => handler(request, { params: Promise.resolve(options.params ?? {}) });
      return testCalls.run({ standIn }, () => inRequestScope("route", request, serve));
    },
  };
}

/** `redirect()` and `notFound()` work by throwing. Any other error is the test's to see. */
async function settle<Value>(serve: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { status: 200, value: await serve() };
  } catch (error) {
    const redirect = redirectIn(error);
    if (redirect) return { status: redirect.status, location: String(redirect.headers.get("location")) };
    const refusal = refusalIn(error);
    if (refusal) return { status: refusal.status };
    throw error;
  }
}

/** Next.js gives a page its params as they stand in the URL. */
function encoded(params: RawParams): RawParams {
  const encode = (value: RawParams[string]): RawParams[string] =>
    Array.isArray(value) ? value.map(encodeURIComponent) : value && encodeURIComponent(value);
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, encode(value)]));
}
