import type { Condition } from "../authz";
import type { Handler } from "./guard-setup";
import { type Schema, validateFields } from "./input";
import type { RawParams } from "./page";

/** An entry rule, an input schema and a function, written once and served by a page, an action or a route handler. */
export class Endpoint<Sent = unknown, Data = unknown, Given = unknown> {
  /** What it takes, gives, and is given. There is no value. */
  declare readonly types?: { readonly sent: Sent; readonly data: Data; readonly given: Given };

  constructor(
    readonly entry: Condition<never>,
    readonly schema: Schema | undefined,
    readonly run: Handler,
  ) {}
}

/** What a guard can be called with. */
export type Definition =
  | [endpoint: Endpoint]
  | [entry: Condition<never>, run: Handler]
  | [entry: Condition<never>, schema: Schema, run: Handler];

export function endpointOf(...given: Definition): Endpoint {
  if (given.length === 3) return new Endpoint(...given);
  if (given.length === 2) return new Endpoint(given[0], undefined, given[1]);
  if (given[0] instanceof Endpoint) return given[0];
  throw new TypeError("A guard takes an entry rule and a function, or an endpoint.");
}

export function ruleOf<Caller>(entry: Condition<Caller> | Endpoint): Condition<Caller> {
  return entry instanceof Endpoint ? (entry.entry as Condition<Caller>) : entry;
}

/** Runs a page's endpoint, if it has one. Its input is the query and the params, and the query can't replace a param. */
export async function dataOf(
  entry: unknown,
  context: object,
  query: Readonly<Record<string, unknown>>,
  params: RawParams,
): Promise<{ data?: unknown }> {
  if (!(entry instanceof Endpoint)) return {};
  const input = entry.schema && (await validateFields(entry.schema, { ...query, ...params }));
  return { data: await entry.run({ ...context, input }) };
}
