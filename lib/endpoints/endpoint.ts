import { z } from "zod";
import type { Route } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import { type Entry, type Gate, type GateOptions, type Params, gate } from "./gate";
import type { Records } from "./records";
import type { SeenVersion } from "./version";

/** What a page, a server action or an API route passes to a service. */
export interface Call<Input = unknown> {
  /** Already checked against the endpoint's schema. */
  readonly input: Input;
  /** The `[id]` of the address, or "" when it has none. */
  readonly id: string;
  readonly params: Params;
  /** The version of the record that the caller last saw, if they said. */
  readonly version?: SeenVersion;
  readonly headers: Headers;
  /** Every registered feature, for the features that describe or inspect the others. */
  readonly catalog: Catalog;
}

/** A gate, with its input and output schemas and its service function. The OpenAPI document is generated from these. */
export interface Endpoint<Input = unknown, Output = unknown> extends Gate {
  readonly summary: string;
  /** The JSON body, or the query of a GET. */
  readonly input: z.ZodType<Input>;
  /** The JSON reply, or the media type of one that is not JSON. */
  readonly output: z.ZodType<Output> | string;
  readonly status: 200 | 201 | 204;
  /** The status for a body that is not JSON, where a standard requires one other than 415. */
  readonly notJsonStatus?: 400;
  run(caller: Caller, call: Call<Input>): Promise<Output>;
  /** Serves `?format=csv`. It is the same route as the JSON, so the same route rules and token scopes apply. */
  csv?(this: void, caller: Caller, call: Call<Input>): Promise<Response>;
}

type Definition<Input, Output> = Pick<Endpoint<Input, Output>, "summary" | "run" | "csv" | "notJsonStatus"> &
  Partial<Pick<Endpoint<Input, Output>, "input" | "output" | "status">> &
  GateOptions & { readonly entry: Entry };

const nothing = z.strictObject({});

/** Without `input` it accepts no field, and without `output` it answers 204. */
export function endpoint<Input = unknown, Output = void>(
  route: Route,
  { entry, about, writes, repeats, input, output, status = output ? 200 : 204, ...rest }: Definition<Input, Output>,
): Endpoint<Input, Output> {
  const schema = input ?? (nothing as z.ZodType as z.ZodType<Input>);
  return { ...gate(route, entry, { writes, about, repeats }), ...rest, input: schema, output: output ?? "", status };
}

/** The gate of a page that has no matching API route, and so validates its own query string. */
export interface PageGate extends Gate {
  /** Throws a 400 for a query that the page cannot answer. */
  readQuery(query: Params, catalog: Catalog): unknown;
}

/** A feature's one registration. The proxy, route rules, the explorer, OpenAPI and AuthZEN all read it. */
export interface Feature {
  /** Served as JSON under /api/orgs/[org]/. */
  readonly api?: readonly Endpoint[];
  /** Route handlers that are not part of the JSON API, served under /o/[org]/ or from the root. */
  readonly handlers?: readonly Gate[];
  /** Each page's gate, by its path under /o/[org]/ or from the root. */
  readonly pages?: Readonly<Record<string, Gate>>;
  readonly records?: readonly Records[];
}

export interface Catalog {
  readonly api: readonly Endpoint[];
  readonly handlers: readonly Gate[];
  readonly pages: Readonly<Record<string, Gate>>;
  readonly records: readonly Records[];
}

export function catalogOf(features: readonly Feature[]): Catalog {
  return {
    api: features.flatMap((feature) => feature.api ?? []),
    handlers: features.flatMap((feature) => feature.handlers ?? []),
    pages: Object.fromEntries(features.flatMap((feature) => Object.entries(feature.pages ?? {}))),
    records: features.flatMap((feature) => feature.records ?? []),
  };
}
