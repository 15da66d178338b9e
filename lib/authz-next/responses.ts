import { STATUS_CODES } from "node:http";
import type { Problem } from "../authz";

// #region no-store
/** Every guarded reply depends on who asked, so no cache may keep one: not a CDN, not the browser. */
export function neverStored(response: Response): Response {
  try {
    response.headers.set("cache-control", "private, no-store");
    return response;
  } catch {
    // The headers of Response.redirect() and of fetch() are read-only. Those of a copy are not.
    return neverStored(new Response(response.body, response));
  }
}
// #endregion

// #region problem-response
/** RFC 9457. A page shows the same `detail` and `rule`. `challenge` is a 401's WWW-Authenticate header. */
export function problemResponse(problem: Problem, challenge?: string): Response {
  const { status, message, details } = problem;
  const { rule, fields, errors } = details;
  const headers = { ...problemHeaders(problem, challenge), "content-type": "application/problem+json" };
  const body = { type: "about:blank", title: STATUS_CODES[status], status, detail: message, rule, fields, errors };
  return neverStored(new Response(JSON.stringify(body), { status, headers }));
}
// #endregion

/** The headers that HTTP asks for with some statuses. */
export function problemHeaders({ status, details }: Problem, challenge?: string): Record<string, string> {
  const { allow, retryAfterSeconds } = details;
  return {
    ...(status === 401 && challenge !== undefined && { "www-authenticate": challenge }),
    ...(allow && { allow: allow.join(", ") }),
    ...(retryAfterSeconds !== undefined && { "retry-after": String(retryAfterSeconds) }),
  };
}
