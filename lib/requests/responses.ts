import { localPath, ownOrigin } from "@/lib/base/origin";

/** Echoes a client's `X-Request-ID`, on a refusal too, as AuthZEN requires. */
export function withRequestId(response: Response, request: Headers): Response {
  const id = request.get("x-request-id");
  if (id !== null) response.headers.set("x-request-id", id);
  return response;
}

function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}

/**
 * Sends the browser to another site after a form was posted. The CSP's `form-action 'self'` would block a redirect, and
 * any further redirect by the other site. A Refresh header starts a new navigation, which the CSP allows.
 */
export function leaveFor(address: string): Response {
  const headers = { refresh: `0; url=${new URL(address).href}`, "content-type": "text/plain; charset=utf-8" };
  return new Response("One moment…", { headers });
}

/** Redirects to `next`, or else back to the page that posted. It never leaves this site. */
export function goBack({ headers }: Request, next?: string | null): Response {
  return seeOther(localPath(next ?? headers.get("referer"), ownOrigin(headers)));
}
