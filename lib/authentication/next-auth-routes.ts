import { Auth } from "@auth/core";
import { ownOrigin } from "@/lib/base/origin";
import { tooMany } from "@/lib/base/problem";
import { isUnavailable } from "@/lib/db/errors";
import { withOwnCookieNames } from "./cookies";
import { authConfig, causeOf } from "./next-auth";
import { LinkRefused } from "./oidc/link";
import { THROTTLE_SECONDS } from "./throttle";

/**
 * Serves /api/auth/*. next-auth's own handler builds its redirects from `request.url`, where
 * Next.js has put localhost for 127.0.0.1 and the inner address for a reverse proxy's. This
 * gives the same function the address that the browser used.
 */
export async function serveAuth(request: Request, body: Uint8Array<ArrayBuffer> | null): Promise<Response> {
  const { method } = request;
  const headers = await withOwnCookieNames(request.headers);
  const { pathname, search } = new URL(request.url);
  const response = await answer(new Request(ownOrigin(headers) + pathname + search, { method, headers, body }));

  if (
    method === "POST" &&
    (response.headers.get("location") ?? (await response.clone().text())).includes("code=throttled")
  ) {
    throw tooMany("Too many failed attempts. Try again later.", THROTTLE_SECONDS);
  }
  // A copy, since next-auth's error redirects have headers that cannot be added to.
  return new Response(response.body, response);
}

/**
 * next-auth catches every error and only reports it to its logger. It would treat a database outage as a configuration
 * error, or clear the session cookie. So an outage is rethrown here, and becomes a 503.
 */
async function answer(request: Request): Promise<Response> {
  const config = authConfig(request.headers);
  const causes: (Error | undefined)[] = [];
  const error = (caught: Error): void => {
    causes.push(caught, causeOf(caught));
    config.logger?.error?.(caught);
  };
  const response = await Auth(request, { ...config, logger: { ...config.logger, error } });
  const outage = causes.find(isUnavailable);
  if (outage) throw outage;
  const refusal = causes.find((cause) => cause instanceof LinkRefused);
  if (refusal) {
    const location = refusal.reason === "paused" ? "/sign-in?error=LinkPaused" : `/account?link=${refusal.reason}`;
    return new Response(null, { status: 303, headers: { location } });
  }
  return response;
}
