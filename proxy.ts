import { type NextRequest, NextResponse } from "next/server";
import { redirectToSignIn } from "@/lib/authz-next/proxy";
import { neverStored, problemHeaders, problemResponse } from "@/lib/authz-next/responses";
import { ownOrigin, signInPath } from "@/lib/base/origin";
import type { Problem } from "@/lib/base/problem";
import { newSecret } from "@/lib/base/secrets";
import { isPublicFile, withLowerCaseSlug } from "@/lib/http/addresses";
import { challengeFor } from "@/lib/http/challenge";
import { contentSecurityPolicy } from "@/lib/http/content-security";
import { checkEarly } from "@/lib/http/early-check";
import { withRequestId } from "@/lib/http/responses";

export const config = { matcher: "/((?!_next/|__nextjs|icon\\.svg$).*)" };

/** Refuses early what a guard would refuse anyway, and gives each page its Content-Security-Policy. */
export async function proxy(request: NextRequest): Promise<Response> {
  if (isPublicFile(request.method, request.nextUrl.pathname)) return NextResponse.next();
  const lowerCase = withLowerCaseSlug(request.nextUrl.pathname);
  if (lowerCase) return NextResponse.redirect(ownOrigin(request.headers) + lowerCase + queryOf(request), 308);

  const { page, problem, gate } = await checkEarly(request.method, request.nextUrl, request.headers);
  if (!page) {
    const refusal = problem && problemResponse(problem, () => challengeFor(problem, request.headers, gate));
    return withRequestId(refusal ?? NextResponse.next(), request.headers);
  }

  // Next.js reads the nonce from the request's header and puts it on its own scripts.
  const policy = contentSecurityPolicy(newSecret());
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  const response = problem ? refusePage(request, problem, headers) : NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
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
