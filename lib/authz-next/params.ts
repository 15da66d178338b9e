import { unescape } from "node:querystring";
import { invalid } from "../authz";
import { fieldsOf } from "./input";
import type { RawParams } from "./page";

/** A route's params as `getCaller` gets them: decoded text, which the browser chose. A catch-all is joined with "/". */
export type CallerParams = Readonly<Record<string, string | undefined>>;

/** Next.js decodes a route handler's params, and since 16.2 those of `generateMetadata`, but not a page's. */
export function decoded(params: RawParams): RawParams {
  const decode = (value: RawParams[string]): RawParams[string] =>
    Array.isArray(value) ? value.map((part) => unescape(part)) : value && unescape(value);
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, decode(value)]));
}

export function paramsFromUrl(params: RawParams): CallerParams {
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, Array.isArray(value) ? value.join("/") : value]),
  );
}

/**
 * An action has no URL of its own, so the fields of its argument stand in for params. Reading one that isn't text is a
 * 400. Otherwise `{ org: { not: "" } }` would reach a query as a filter.
 */
export function paramsFromArgument(argument: unknown): CallerParams {
  const fields = argument instanceof FormData ? fieldsOf(argument) : argument;
  const params = {};
  if (typeof fields !== "object" || fields === null) return params;
  for (const [name, value] of Object.entries(fields) as [string, unknown][]) {
    const isText = typeof value === "string" || Number.isSafeInteger(value);
    const get = (): string => {
      if (!isText) throw invalid(name, "Send a single text value.");
      return String(value);
    };
    if (value !== undefined) Object.defineProperty(params, name, { get, enumerable: isText });
  }
  return params;
}
