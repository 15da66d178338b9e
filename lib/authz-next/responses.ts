import { STATUS_CODES } from "node:http";
import type { Problem } from "../authz";

/** Every guarded response depends on the caller, so neither a CDN nor the browser may cache it. */
export function neverStored(response: Response): Response {
  try {
    response.headers.set("cache-control", "private, no-store");
    return response;
  } catch {
    // The headers of Response.redirect() and of fetch() are read-only. Those of a copy are not.
    return neverStored(new Response(response.body, response));
  }
}

/** The WWW-Authenticate header of every 401, or a function that chooses one for each refusal. */
export type Challenge = string | ((problem: Problem) => string | undefined);

/** RFC 9457. A page shows the same `detail` and `rule`. */
export function problemResponse(problem: Problem, challenge?: Challenge): Response {
  const { status, message, details } = problem;
  const { rule, fields, errors, path } = details;
  const headers = { ...problemHeaders(problem, challenge), "content-type": "application/problem+json" };
  const title = STATUS_CODES[status];
  const body = { type: "about:blank", title, status, detail: message, rule, fields, errors, path };
  return neverStored(new Response(JSON.stringify(body), { status, headers }));
}

/** The headers that HTTP asks for with some statuses. */
export function problemHeaders(problem: Problem, challenge?: Challenge): Record<string, string> {
  const { allow, retryAfterSeconds } = problem.details;
  const chosen = typeof challenge === "function" ? challenge(problem) : problem.status === 401 && challenge;
  return {
    ...(chosen && { "www-authenticate": chosen }),
    ...(allow && { allow: allow.join(", ") }),
    ...(retryAfterSeconds !== undefined && { "retry-after": String(retryAfterSeconds) }),
  };
}
