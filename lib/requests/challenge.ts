import { TOKEN_SCOPE_RULE, scopeOf } from "@/lib/access/route-limits";
import type { Problem } from "@/lib/base/problem";
import type { Endpoint } from "@/lib/resources";

const BEARER = 'Bearer realm="keyward"';

/** The WWW-Authenticate header of a refusal, as RFC 6750 defines it. */
export function challengeFor({ status, details }: Problem, request: Headers, endpoint: Endpoint): string | undefined {
  if (status === 403 && details.rule === TOKEN_SCOPE_RULE) {
    const scope = scopeOf(endpoint.route, endpoint.writes);
    return `${BEARER}, error="insufficient_scope"${scope ? `, scope="${scope}"` : ""}`;
  }
  if (status !== 401) return undefined;
  if (/^bearer\b/i.test(request.get("authorization") ?? "")) return `${BEARER}, error="invalid_token"`;
  // wget and urllib send a password only after a Basic challenge. Browsers don't get one: they would open a dialog and
  // then send those credentials automatically, like a cookie but without the CSRF check that cookies get.
  return isBrowser(request) ? BEARER : `${BEARER}, Basic realm="keyward"`;
}

/** Browsers leave out `Sec-Fetch-Site` over plain HTTP, but every one of them has "Gecko" in its name. */
function isBrowser(request: Headers): boolean {
  return request.has("sec-fetch-site") || (request.get("user-agent") ?? "").includes("Gecko");
}
