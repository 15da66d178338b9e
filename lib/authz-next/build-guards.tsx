import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { Condition, Problem } from "../authz";
import { type ActionResult, serveAction } from "./action";
import { RETURN_TO_HEADER } from "./addresses";
import { type Body, parseJson } from "./body";
import { entryCheck } from "./entry-rule";
import type { Guards } from "./guards";
import { type Schema, fieldsOf, validate } from "./input";
import { type AppOptions, callerOf, checksFor, ownOrigin, signInUrl } from "./options";
import { type Page, servePage } from "./page";
import { type Proxy, type ProxyOptions, createProxy } from "./proxy";
import { type RouteHandler, serveRoute } from "./route";
import { ForbiddenStatus } from "./view/forbidden-status";
import { ProblemView } from "./view/problem-view";
import { withWholeBody } from "./whole-body";

/** The code behind a guard. `Guards` gives each context its exact type. */
type Handler<Result = unknown> = (context: object) => Result;

type WithOptionalSchema = [handler: Handler] | [schema: Schema, handler: Handler];

const MAX_BODY_BYTES = 1024 * 1024;

/** Builds the guards. `dbFor` creates the database client for a caller. */
export function buildGuards<Caller extends object, Db>(
  options: AppOptions<Caller>,
  dbFor: (caller: Caller | null) => Db,
): Guards<Caller, Db> {
  function page(entry: Condition<Caller>, render: Handler<ReactNode | Promise<ReactNode>>): Page {
    const requireAccess = entryCheck("page", entry);
    return async function GuardedPage(props) {
      const request = { kind: "page", method: "GET", headers: await headers() } as const;
      const [params, searchParams] = await Promise.all([props.params, props.searchParams]);
      return servePage(checksFor(options, request, requireAccess), {
        render: (caller) => render({ caller, db: dbFor(caller), params, searchParams }),
        renderProblem,
        signInUrl: () => signInUrl(options, request.headers, request.headers.get(RETURN_TO_HEADER)),
      });
    };
  }

  function renderProblem(problem: Problem): ReactNode {
    if (problem.status === 404) notFound();
    return (
      <>
        {options.renderProblem ? options.renderProblem(problem) : <ProblemView problem={problem} />}
        {problem.status === 403 && <ForbiddenStatus />}
      </>
    );
  }

  function action(
    entry: Condition<Caller>,
    ...rest: WithOptionalSchema
  ): (...sent: unknown[]) => Promise<ActionResult> {
    const requireAccess = entryCheck("action", entry);
    const [schema, run] = rest.length === 2 ? rest : [undefined, rest[0]];
    return async (...sent) => {
      const request = { kind: "action", method: "POST", headers: await headers() } as const;
      // useActionState puts the previous state first.
      const last = sent.at(-1);
      return serveAction(
        checksFor(options, request, requireAccess),
        async (caller) => {
          const input = schema && (await validate(schema, last instanceof FormData ? fieldsOf(last) : last));
          return run({ caller, db: dbFor(caller), input });
        },
        () => signInUrl(options, request.headers, request.headers.get("referer")),
      );
    };
  }

  function route(entry: Condition<Caller>, ...rest: WithOptionalSchema): RouteHandler {
    const requireAccess = entryCheck("route", entry);
    const [schema, serve] = rest.length === 2 ? rest : [undefined, rest[0]];
    return (request, context) => {
      const { method, headers } = request;
      return serveRoute(checksFor(options, { kind: "route", method, headers }, requireAccess), {
        request,
        maxBodyBytes: schema && (options.maxBodyBytes ?? MAX_BODY_BYTES),
        serve: async (caller, body) => {
          const input = schema && (await validate(schema, sentTo(request, body)));
          // Next.js gives no params to a route whose address has none.
          const params = { ...(await context.params) };
          return serve({ caller, db: dbFor(caller), request: body ? request : withWholeBody(request), params, input });
        },
      });
    };
  }

  function proxy(proxyOptions?: ProxyOptions): Proxy {
    return createProxy(
      {
        isSignedIn: async (headers) => (await callerOf(options, headers)) !== null,
        url: (headers, returnTo) => new URL(signInUrl(options, headers, returnTo), ownOrigin(options, headers)).href,
      },
      proxyOptions,
    );
  }

  return { page, action, route, proxy } as Guards<Caller, Db>;
}

/** What was sent to a route handler: the JSON body, or the query of a GET. */
function sentTo({ url, headers }: Request, body: Body | null): unknown {
  return body ? parseJson(body, headers.get("content-type")) : fieldsOf(new URL(url).searchParams);
}
