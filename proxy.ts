import { type NextRequest, NextResponse } from "next/server";
import { returnToCookie } from "@/lib/authentication/return-to";
import { RETURN_TO_HEADER } from "@/lib/authz-next/addresses";
import { crossSiteProblem } from "@/lib/authz-next/cross-site";
import { redirectToSignIn } from "@/lib/authz-next/proxy";
import { neverStored, problemHeaders, problemResponse } from "@/lib/authz-next/responses";
import { ownOrigin, signInPath } from "@/lib/base/origin";
import { Problem, missing } from "@/lib/base/problem";
import { newSecret } from "@/lib/base/secrets";
import { site } from "@/lib/features/site";
import { precheck } from "@/lib/guards";
import { isPublicFile, withLowerCaseSlug } from "@/lib/requests/addresses";
import { challengeFor } from "@/lib/requests/challenge";
import { entryOf } from "@/lib/requests/checks";
import { contentSecurityPolicy } from "@/lib/requests/content-security";
import { type Location, locate } from "@/lib/requests/locate";
import { checkQuery } from "@/lib/requests/page-query";
import { withRequestId } from "@/lib/requests/responses";
import { isSecretLink } from "@/lib/requests/to-problem";
import type { Endpoint } from "@/lib/resources";

export const config = { matcher: "/((?!_next/|__nextjs|icon\\.svg$).*)" };

/** Refuses early what a guard would refuse anyway, and gives each page its Content-Security-Policy. */
export async function proxy(request: NextRequest): Promise<Response> {
  if (isPublicFile(request.method, request.nextUrl.pathname)) return NextResponse.next();
  const lowerCase = withLowerCaseSlug(request.nextUrl.pathname);
  if (lowerCase) return NextResponse.redirect(ownOrigin(request.headers) + lowerCase + queryOf(request), 308);

  const { page, problem, endpoint } = await checkEarly(request.method, request.nextUrl, request.headers);
  if (!page) {
    const refusal = problem && problemResponse(problem, () => challengeFor(problem, request.headers, endpoint));
    return withRequestId(refusal ?? NextResponse.next(), request.headers);
  }

  // Next.js reads the nonce from the request's header and puts it on its own scripts.
  const policy = contentSecurityPolicy(newSecret());
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  headers.set(RETURN_TO_HEADER, request.nextUrl.pathname + queryOf(request));
  // A link that isn't valid has a page of its own, which its guard renders.
  const refusal = problem?.status === 404 && isSecretLink(endpoint) ? null : problem;
  const response = refusal ? refusePage(request, refusal, headers) : showPage(request, headers);
  response.headers.set("content-security-policy", policy);
  return response;
}

interface EarlyCheck {
  /** Whether the response is a page for a person, and not data for a program. */
  readonly page: boolean;
  readonly problem: Problem | null | undefined;
  readonly endpoint: Endpoint;
}

/** Runs the guard's own checks, and passes it no result. Each guard checks again, so nothing relies on the proxy. */
async function checkEarly(
  method: string,
  { pathname, searchParams }: NextRequest["nextUrl"],
  headers: Headers,
): Promise<EarlyCheck> {
  const location = locate(pathname);
  const kind = location?.registeredRoutes[0]?.kind ?? (pathname.startsWith("/api/") ? "route" : "page");
  const page = kind === "page";
  const registered = location?.registeredRoutes.find((one) => one.method === (method === "HEAD" ? "GET" : method));
  const org = /^\/(?:o|api\/orgs)\/([^/]+)/.exec(pathname)?.[1];
  const endpoint = registered?.endpoint ?? (org === undefined ? site.unknown : site.unknownInOrganization);

  // A server action is posted to whichever page shows its form, so the address doesn't identify the action's rule.
  if (page && method === "POST") {
    // Next.js would refuse another origin too, but with a 500 instead of a 403.
    const problem = crossSiteProblem(method, headers, ownOrigin(headers));
    return { page: problem === null, problem, endpoint };
  }
  // Leave a GET to the route's own guard. It gives the same answer, and refusing here would save neither reading a body
  // nor rendering a page. The exception is a percent-encoded address: Next.js doesn't decode fixed segments, so such a
  // request may never reach the guard.
  const reachesItsGuard = registered?.kind === "route" && !pathname.includes("%");
  if (reachesItsGuard && registered.method === "GET") return { page, problem: null, endpoint };

  const params = location?.params ?? (org === undefined ? {} : { org });
  const problem = await precheck({ kind, method, headers, params, entry: entryOf(endpoint) }, () => {
    // Deny by default: an address that isn't in the catalog isn't served, even if a file for it exists.
    if (registered === undefined) throw location ? wrongMethod(method, location) : missing();
    if (page) checkQuery(endpoint, searchParams);
  });
  return { page, problem, endpoint };
}

function wrongMethod(method: string, { registeredRoutes }: Location): Problem {
  const allow = registeredRoutes.flatMap((one) => (one.method === "GET" ? ["GET", "HEAD"] : one.method));
  return new Problem(405, `This address does not take ${method}.`, { allow });
}

function showPage({ method, nextUrl }: NextRequest, headers: Headers): Response {
  const response = NextResponse.next({ request: { headers } });
  const returnTo = method === "GET" && returnToCookie(nextUrl, headers);
  if (returnTo) response.cookies.set(returnTo);
  return response;
}

function refusePage(request: NextRequest, problem: Problem, headers: Headers): Response {
  const { pathname } = request.nextUrl;
  const show = (path: string): Response => NextResponse.rewrite(new URL(path, request.url), { request: { headers } });
  const organization = /^\/o\/[^/]+/.exec(pathname)?.[0];

  if (problem.status === 401) return redirectToSignIn(ownOrigin(headers) + signInPath(pathname + queryOf(request)));
  if (problem.status === 404) return show("/not-found");
  if (problem.status === 403 && organization)
    return show(`${organization}/refused?path=${encodeURIComponent(pathname)}`);
  // The page's own guard finds the same problem, and renders it.
  if ([400, 403].includes(problem.status)) return NextResponse.next({ status: problem.status, request: { headers } });
  return neverStored(new Response(problem.message, { status: problem.status, headers: problemHeaders(problem) }));
}

/** The query string, without the `_rsc` parameter that Next.js adds on client-side navigation. */
function queryOf({ nextUrl }: NextRequest): string {
  return nextUrl.search.replace(/&_rsc(=[^&]*)?(?=&|$)|^\?_rsc(=[^&]*)?$/, "");
}
