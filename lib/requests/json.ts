import { type Body, parseJson } from "@/lib/authz-next/body";
import type { SeenVersion } from "@/lib/authz-prisma";
import { parse } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { invalid } from "@/lib/base/problem";
import { catalog } from "@/lib/features/catalog";
import type { Context, Endpoint } from "@/lib/resources";

/** What a route handler is given. */
export interface RouteContext extends Pick<Context, "caller" | "db" | "params"> {
  readonly request: Request;
  /** Null for GET and HEAD. */
  readonly body: Body | null;
}

/** Serves an endpoint as JSON. */
export async function serveJson(
  endpoint: Endpoint,
  { caller, db, params, request, body }: RouteContext,
): Promise<Response> {
  const { headers } = request;
  const query = new URL(request.url).searchParams;
  const csv = query.get("format") === "csv" ? endpoint.csv : undefined;
  if (csv) query.delete("format");
  const sent = body ? parseJson(body, headers.get("content-type"), endpoint.notJsonStatus) : queryInput(query);
  if (nestsDeeper(sent, LIMITS.jsonDepth)) throw invalid("", `JSON may be nested at most ${LIMITS.jsonDepth} deep.`);
  const [input, version] = [parse(endpoint.input, sent), versionOf(headers.get("if-match"))];
  const context = { caller, db, input, id: params.id ?? "", params, version, headers, catalog };
  return csv ? csv(context) : reply(await endpoint.handle(context), endpoint.status);
}

function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeper(inner, depth - 1));
}

function queryInput(query: URLSearchParams): Record<string, string> {
  const repeated = [...query.keys()].find((name, at, names) => names.indexOf(name) !== at);
  if (repeated !== undefined) throw invalid(repeated.slice(0, 64), "Give this only once.");
  return Object.fromEntries([...query].filter(([, value]) => value !== ""));
}

/** Versions start at 1, so a tag that is not one of ours matches nothing. */
function versionOf(ifMatch: string | null): SeenVersion | undefined {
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
