import type { Caller } from "@/lib/auth/caller";
import type { Body } from "@/lib/authz-next/body";
import { type RouteHandler, serveRoute } from "@/lib/authz-next/route";
import { parse } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { invalid } from "@/lib/base/problem";
import type { Call, Endpoint } from "@/lib/endpoints/endpoint";
import type { Gate, Params } from "@/lib/endpoints/gate";
import { runEndpoint } from "@/lib/endpoints/run-endpoint";
import { parseShallowJson } from "./body";
import { callOf } from "./call";
import { challengeFor } from "./challenge";
import { checksFor } from "./checks";
import { paramsOf } from "./params";

export interface HandlerContext {
  readonly caller: Caller;
  readonly params: Params;
  readonly request: Request;
  /** Null for GET and HEAD. */
  readonly body: Body | null;
}

/** Guards a route handler that builds its own response. */
export function handler(gate: Gate, serve: (context: HandlerContext) => Response | Promise<Response>): RouteHandler {
  return async (request, context) => {
    const { method, headers } = request;
    const params = paramsOf(await context.params);
    return serveRoute(checksFor({ kind: "route", method, headers }, gate, params), {
      request,
      maxBodyBytes: LIMITS.bodyBytes,
      challenge: (problem) => challengeFor(problem, headers, gate),
      serve: (caller, body) => serve({ caller, params, request, body }),
    });
  };
}

/** Serves an endpoint as a JSON route: `export const PATCH = route(posts.update)`. */
export function route<Input, Output>(endpoint: Endpoint<Input, Output>): RouteHandler {
  return handler(endpoint, async ({ caller, params, request, body }) => {
    const { headers } = request;
    const query = new URL(request.url).searchParams;
    const csv = endpoint.csv && query.get("format") === "csv";
    if (csv) query.delete("format");

    const sent = body ? parseShallowJson(body, headers.get("content-type"), endpoint.notJsonStatus) : queryInput(query);
    const input = parse(endpoint.input, sent);
    const call = callOf(input, params, headers, versionOf(headers.get("if-match")));
    if (csv && endpoint.csv) return endpoint.csv(caller, call);
    return reply(await runEndpoint(endpoint, caller, call), endpoint.status);
  });
}

function queryInput(query: URLSearchParams): Record<string, string> {
  const repeated = [...query.keys()].find((name, at, names) => names.indexOf(name) !== at);
  if (repeated !== undefined) throw invalid(repeated.slice(0, 64), "Give this only once.");
  return Object.fromEntries([...query].filter(([, value]) => value !== ""));
}

/** Versions start at 1, so a tag that is not one of ours matches nothing. */
function versionOf(ifMatch: string | null): Call["version"] {
  if (ifMatch === null || ifMatch === "*") return undefined;
  // A comma between quotes is part of a tag.
  const tags = ifMatch.match(/(?:"[^"]*"|[^\s,])+/g) ?? [];
  const versions = tags.map((tag) => Number(/^(?:W\/)?"?(\d{1,10})"?$/.exec(tag)?.[1] ?? 0));
  return versions.length === 1 ? versions[0] : versions;
}

function reply(result: unknown, status: number): Response {
  if (result instanceof Response) return result;
  if (status === 204) return new Response(null, { status });
  const { version } = result as { version?: number };
  return Response.json(result, { status, headers: version === undefined ? {} : { etag: `"${version}"` } });
}
