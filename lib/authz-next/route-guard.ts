import type { Condition } from "../authz";
import { type Body, parseJson } from "./body";
import { allowedOrigins, mayWriteAcrossSites, preflightResponse, withCorsHeaders } from "./cors";
import { type Definition, endpointOf } from "./endpoint";
import { entryCheck } from "./entry-rule";
import type { Setup } from "./guard-setup";
import { type Schema, fieldsOf, validate, validateFields } from "./input";
import { checksFor } from "./options";
import type { RawParams } from "./page";
import { paramsFromUrl } from "./params";
import { type RouteHandler, serveRoute } from "./route";
import { withWholeBody } from "./whole-body";

const MAX_BODY_BYTES = 1024 * 1024;

export function routeGuard<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
): (...given: Definition) => RouteHandler {
  const { options } = setup;
  const allowed = allowedOrigins(options.cors);

  return (...given) => {
    const { entry, schema, run } = endpointOf(...given);
    const requireAccess = entryCheck<Caller>("route", entry as Condition<Caller>);
    const isShared = given.length === 1;
    const readsBody = schema !== undefined || options.readBodyFirst === true;

    return async (request, route) => {
      const { method, headers } = request;
      const preflight = preflightResponse(allowed, request);
      if (preflight) return withCorsHeaders(allowed, request, preflight);

      // Next.js gives no params to a route whose address has none.
      const params = { ...(await route.params) };
      const asked = { kind: "route", method, headers, params: paramsFromUrl(params), entry } as const;
      const usual = checksFor(options, asked, requireAccess);
      const checks = {
        ...usual,
        requiredOrigin: (caller: Caller | null) =>
          mayWriteAcrossSites(allowed, request, caller) ? null : usual.requiredOrigin(caller),
      };
      const response = await serveRoute(checks, {
        request,
        maxBodyBytes: readsBody ? (options.maxBodyBytes ?? MAX_BODY_BYTES) : undefined,
        challenge: (problem) => options.challenge?.(problem, asked),
        serve: async (caller, body) => {
          const input = schema && (await inputOf(schema, request, body, isShared ? params : undefined));
          const whole = body ? request : withWholeBody(request);
          return setup.runFor(checks.request, caller, (context) =>
            run({ ...context, request: whole, body, params, input }),
          );
        },
      });
      return withCorsHeaders(allowed, request, response);
    };
  };
}

/** The JSON body, or the query of a GET. An endpoint gets the params too, and what was sent can't replace them. */
function inputOf(schema: Schema, { url, headers }: Request, body: Body | null, params?: RawParams): Promise<unknown> {
  if (body === null) return validateFields(schema, { ...fieldsOf(new URL(url).searchParams), ...params });
  const sent = parseJson(body, headers.get("content-type"));
  const hasFields = typeof sent === "object" && sent !== null && !Array.isArray(sent);
  return validate(schema, params && hasFields ? { ...sent, ...params } : sent);
}
