import { z } from "zod";
import type { ZodObjectInput, ZodOpenApiOperationObject } from "zod-openapi";
import { scopeOf, splitRoute } from "@/lib/access/route-limits";
import { unique } from "@/lib/base/lists";
import type { Endpoint } from "@/lib/resources";
import { problemsOf } from "./problems";
import { successOf } from "./success";

const CSV_FORMAT = z
  .literal("csv")
  .optional()
  .meta({ param: { in: "query", name: "format", description: "Download every page as one file" } });

const IF_MATCH = z
  .string()
  .optional()
  .meta({
    param: {
      in: "header",
      name: "If-Match",
      description: "The ETag that was read, or a list of them. A record that has changed since is then a 412.",
    },
  });

export function pathOf({ route }: Endpoint): string {
  return `/api/orgs/{org}/${splitRoute(route).path.replace(/\[(\w+)\]/g, "{$1}")}`;
}

/** Everything here is read from the endpoint that serves the route, so the document can't drift from the API. */
export function operationOf(endpoint: Endpoint): ZodOpenApiOperationObject {
  const { route, summary, entry, recordRule, writes, status, input, csv } = endpoint;
  const { method, collection } = splitRoute(route);
  const scope = scopeOf(route, writes);
  const scopes = scope === null ? [] : [scope];
  const pathParams = (pathOf(endpoint).match(/(?<=\{)\w+/g) ?? []).map((name) => [name, z.string()] as const);

  return {
    operationId: route.toLowerCase().replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    tags: [collection],
    summary,
    description: unique([entry, recordRule].map(({ policy, action }) => policy.describe(action))).join("\n\n"),
    "x-token-scope": scope,
    security: [{ token: scopes }, { tokenAsPassword: scopes }, { jwt: [] }, { session: [] }],
    requestParams: {
      path: z.object(Object.fromEntries(pathParams)),
      ...(method === "GET" && { query: input as ZodObjectInput }),
    },
    parameters: [...(csv ? [CSV_FORMAT] : []), ...(takesIfMatch(endpoint) ? [IF_MATCH] : [])],
    requestBody: takesBody(endpoint)
      ? { required: true, content: { "application/json": { schema: input } } }
      : undefined,
    responses: {
      [status]: successOf(endpoint),
      ...Object.fromEntries(problemsOf(endpoint).map((code) => [code, { $ref: `#/components/responses/${code}` }])),
    },
  };
}

function takesBody({ route, input }: Endpoint): boolean {
  const hasNoFields = input instanceof z.ZodObject && Object.keys(input.shape).length === 0;
  return splitRoute(route).method !== "GET" && !hasNoFields;
}

/** Every endpoint that changes one stored record accepts `If-Match`. */
function takesIfMatch({ route, writes }: Endpoint): boolean {
  const { method, collection } = splitRoute(route);
  return (
    writes && !["step-up", "plan"].includes(collection) && (method !== "POST" || /\/(approve|reject)$/.test(route))
  );
}
