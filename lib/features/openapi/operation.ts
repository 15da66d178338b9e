import { STATUS_CODES } from "node:http";
import { scopeOf, splitRoute } from "@/lib/access/route-limits";
import { unique } from "@/lib/base/lists";
import type { Endpoint } from "@/lib/endpoints/endpoint";
import { ALWAYS_RETURNED, echoesRecord } from "@/lib/endpoints/reading";
import { type JsonSchema, fieldsOf, jsonSchemaOf } from "./json-schema";
import { problemsOf } from "./problems";

export type Content = Readonly<Record<string, { readonly schema: JsonSchema }>>;

export interface Parameter {
  readonly name: string;
  readonly in: "path" | "query" | "header";
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

export interface Reply {
  readonly description?: string;
  readonly content?: Content;
  readonly headers?: Readonly<Record<string, { readonly description: string; readonly schema: JsonSchema }>>;
  readonly $ref?: string;
}

export interface Operation {
  readonly operationId: string;
  readonly tags: readonly string[];
  readonly summary: string;
  /** Who may call it, in the policy's own words. */
  readonly description: string;
  /** The scope that an API token needs. */
  readonly "x-token-scope": string | null;
  readonly security: readonly Readonly<Record<string, readonly string[]>>[];
  readonly parameters: readonly Parameter[];
  readonly requestBody?: { readonly required: boolean; readonly content: Content };
  readonly responses: Readonly<Record<string, Reply>>;
}

const TEXT: JsonSchema = { type: "string" };

export function pathOf({ route }: Endpoint): string {
  return `/api/orgs/{org}/${splitRoute(route).path.replace(/\[(\w+)\]/g, "{$1}")}`;
}

/** All of it is read from the endpoint that serves the route, so it cannot describe some other API. */
export function operationOf(endpoint: Endpoint): Operation {
  const { route, summary, entry, about, writes, status } = endpoint;
  const { method, collection } = splitRoute(route);
  const scope = scopeOf(route, writes);
  const scopes = scope === null ? [] : [scope];
  const input = jsonSchemaOf(endpoint.input, "input");
  const takesBody = method !== "GET" && fieldsOf(input).length > 0;
  const errors = problemsOf(endpoint).map((code): [number, Reply] => [
    code,
    { $ref: `#/components/responses/${code}` },
  ]);

  return {
    operationId: route.toLowerCase().replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    tags: [collection],
    summary,
    description: unique([entry, about].map(({ policy, action }) => policy.describe(action))).join("\n\n"),
    "x-token-scope": scope,
    security: [{ token: scopes }, { tokenAsPassword: scopes }, { jwt: [] }, { session: [] }],
    parameters: parametersOf(endpoint, input),
    requestBody: takesBody ? { required: true, content: { "application/json": { schema: input } } } : undefined,
    responses: {
      [status]: { description: STATUS_CODES[status], content: contentOf(endpoint), headers: headersOf(endpoint) },
      ...Object.fromEntries(errors),
    },
  };
}

function parametersOf(endpoint: Endpoint, input: JsonSchema): Parameter[] {
  const { method } = splitRoute(endpoint.route);
  const names = pathOf(endpoint).match(/(?<=\{)\w+/g) ?? [];
  const parameters = names.map((name): Parameter => ({ name, in: "path", required: true, schema: TEXT }));
  if (method === "GET") parameters.push(...fieldsOf(input).map((field): Parameter => ({ ...field, in: "query" })));
  if (endpoint.csv) {
    const description = "Download every page as one file";
    parameters.push({ name: "format", in: "query", required: false, description, schema: { ...TEXT, const: "csv" } });
  }
  if (takesIfMatch(endpoint)) {
    const description = "The ETag that was read, or a list of them. A record that has changed since is then a 412.";
    parameters.push({ name: "If-Match", in: "header", required: false, description, schema: TEXT });
  }
  return parameters;
}

/** Whatever changes one stored record. */
function takesIfMatch({ route, writes }: Endpoint): boolean {
  const { method, collection } = splitRoute(route);
  return (
    writes && !["step-up", "plan"].includes(collection) && (method !== "POST" || /\/(approve|reject)$/.test(route))
  );
}

function headersOf({ output }: Endpoint): Reply["headers"] {
  if (typeof output === "string" || !jsonSchemaOf(output, "output").properties?.version) return undefined;
  return { ETag: { description: "The record's `version`, to send back as `If-Match`", schema: TEXT } };
}

function contentOf(endpoint: Endpoint): Content | undefined {
  const { output, status, csv } = endpoint;
  if (status === 204) return undefined;
  if (typeof output === "string") return { [output]: { schema: TEXT } };
  const schema = jsonSchemaOf(output, "output");
  if (endpoint.writes && schema.properties?.can) {
    schema.properties.warning = { ...TEXT, description: "Present when the caller may not read what they have saved" };
  }
  if (echoesRecord(endpoint)) {
    schema.required = schema.required?.filter((name) => ALWAYS_RETURNED.includes(name));
    schema.description = "A caller who may not GET this record is given only the required fields, and those they sent.";
  }
  return {
    "application/json": { schema },
    ...(csv && { "text/csv": { schema: TEXT } }),
  };
}
