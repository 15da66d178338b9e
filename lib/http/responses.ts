import { STATUS_CODES } from "node:http";
import { localPath, ownOrigin } from "@/lib/base/origin";
import type { Problem } from "@/lib/base/problem";

// #region no-store
/** Every guarded reply depends on who asked, so no cache may keep one: not a CDN, not the browser. */
export function neverStored(response: Response): Response {
  response.headers.set("cache-control", "private, no-store");
  return response;
}
// #endregion

// #region problem-response
/** RFC 9457. A page shows the same `detail` and `rule`. */
export function problemResponse(problem: Problem): Response {
  const { status, message, details } = problem;
  const { rule, fields, errors } = details;
  const headers = { ...headersOf(problem), "content-type": "application/problem+json" };
  const body = { type: "about:blank", title: STATUS_CODES[status], status, detail: message, rule, fields, errors };
  return neverStored(new Response(JSON.stringify(body), { status, headers }));
}
// #endregion

/** The headers that HTTP asks for with some statuses. */
export function headersOf({ status, details: { allow, retryAfterSeconds } }: Problem): Record<string, string> {
  return {
    ...(status === 401 && { "www-authenticate": 'Bearer realm="keyward"' }),
    ...(allow && { allow: allow.join(", ") }),
    ...(retryAfterSeconds !== undefined && { "retry-after": String(retryAfterSeconds) }),
  };
}

/** Hands a client's `X-Request-ID` back, on a refusal too, as AuthZEN requires. */
export function withRequestId(response: Response, request: Headers): Response {
  const id = request.get("x-request-id");
  if (id !== null) response.headers.set("x-request-id", id);
  return response;
}

function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}

/**
 * Sends the browser on to another site after a form was posted. `form-action 'self'` would stop a
 * redirect, and every further one that the other site makes. A refresh is a navigation of its own.
 */
export function leaveFor(address: string): Response {
  const headers = { refresh: `0; url=${new URL(address).href}`, "content-type": "text/plain; charset=utf-8" };
  return new Response("One moment…", { headers });
}

/** Back to the page that posted, or on to `next`. Never off this site. */
export function goBack({ headers }: Request, next?: string | null): Response {
  return seeOther(localPath(next ?? headers.get("referer"), ownOrigin(headers)));
}
