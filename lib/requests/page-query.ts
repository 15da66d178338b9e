import { z } from "zod";
import type { RawParams } from "@/lib/authz-next/page";
import { parse } from "@/lib/base/input";
import { type FieldError, Problem } from "@/lib/base/problem";
import { catalog } from "@/lib/features/catalog";
import type { Endpoint } from "@/lib/resources";

export type Query = Readonly<Record<string, string>>;

export function queryOf(raw: RawParams): Query {
  return Object.fromEntries(
    Object.entries(raw).flatMap(([name, value]) => (value ? [[name, [value].flat().join()]] : [])),
  );
}

/** Links pick up unrelated parameters, such as tracking codes. The API refuses those, but a page ignores them. */
export function knownTo(schema: z.ZodType, query: Query): Query {
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  return Object.fromEntries(Object.entries(query).filter(([name]) => known.includes(name)));
}

/** Throws the same 400 as the page's API route. A page can show the error, but only the proxy can set this status. */
export function checkQuery(endpoint: Endpoint, search: URLSearchParams): void {
  const query = queryOf(Object.fromEntries([...search.keys()].map((name) => [name, search.getAll(name).join()])));
  if (endpoint.readQuery) endpoint.readQuery(query, catalog);
  else if (!endpoint.writes) parse(endpoint.input, knownTo(endpoint.input, query));
}

/** What is wrong with a list's search and filters. Nobody types its `cursor` or `limit`, so those are left to fail. */
export function filterErrors(schema: z.ZodType, input: object): readonly FieldError[] {
  if (!(schema instanceof z.ZodObject && "q" in schema.shape)) return [];
  try {
    parse(schema, input);
    return [];
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return (error.details.errors ?? []).filter(({ field }) => field !== "cursor" && field !== "limit");
  }
}
