import { type NextRequest, NextResponse } from "next/server";
import { RETURN_TO_HEADER } from "./addresses";
import { SENT_LENGTH_HEADER } from "./cut-body";
import { basePath } from "./next-internals";
import { type CallerParams, paramsFromUrl } from "./params";
import { matchPath } from "./path-pattern";
import { neverStored } from "./responses";

export interface ProxyOptions {
  /** Sections whose pages all need a signed-in caller. "/drafts" covers "/drafts/1" too, and "/o/[org]" names a param. */
  readonly requireSignIn?: readonly string[];
}

export type Proxy = (request: NextRequest) => Promise<Response>;

export interface SignIn {
  isSignedIn(headers: Headers, params?: CallerParams): Promise<boolean>;
  /** The whole address of the sign-in page, which then returns to `returnTo`. */
  url(headers: Headers, returnTo: string): string;
  /** Whether this path is the sign-in page. A pattern such as "/[org]" fits it too, and it must not redirect to itself. */
  isAt?(headers: Headers, pathname: string): boolean;
}

/**
 * Redirects signed-out visitors to sign-in before anything is rendered, and passes each page its address so that
 * sign-in can return there. It is not a security boundary: every guard checks again.
 */
export function createProxy(signIn: SignIn, { requireSignIn = [] }: ProxyOptions = {}): Proxy {
  return async ({ method, headers, nextUrl: { pathname, search } }) => {
    const address = basePath() + pathname + search;
    const params = requireSignIn.map((section) => matchPath(section, pathname, { below: true })).find(Boolean);
    const isListed = isVisit(method) && params && !signIn.isAt?.(headers, pathname);
    if (isListed && !(await signIn.isSignedIn(headers, paramsFromUrl(params)))) {
      return redirectToSignIn(signIn.url(headers, address));
    }
    const forwarded = new Headers(headers);
    forwarded.set(RETURN_TO_HEADER, address);
    const length = headers.get("content-length");
    if (length === null) forwarded.delete(SENT_LENGTH_HEADER);
    else forwarded.set(SENT_LENGTH_HEADER, length);
    return NextResponse.next({ request: { headers: forwarded } });
  };
}

/** A server action is posted to the page that shows its form. Only its own guard can refuse it so that React understands. */
export function isVisit(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

export function redirectToSignIn(url: string): Response {
  return neverStored(NextResponse.redirect(url));
}
