import { Problem } from "../authz";

/**
 * A browser attaches the cookie whichever site started the request, but it also names that site in headers that a page
 * can't set. A client that sends neither header isn't a browser, so it doesn't have a victim's cookie.
 */
export function crossSiteProblem(method: string, headers: Headers, ownOrigin: string): Problem | null {
  if (method === "GET" || method === "HEAD") return null;
  const site = headers.get("sec-fetch-site");
  const origin = headers.get("origin");
  const ours =
    (site === null || site === "same-origin" || site === "none") && (origin === null || origin === ownOrigin);
  return ours ? null : new Problem(403, "This request came from another site.", { rule: "same origin" });
}
