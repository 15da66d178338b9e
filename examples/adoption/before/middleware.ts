import { type NextRequest, NextResponse } from "next/server";

export default function middleware(request: NextRequest): NextResponse {
  if (request.method !== "GET" || request.cookies.has("session")) return NextResponse.next();
  const url = request.nextUrl.clone();
  url.search = new URLSearchParams({ next: url.pathname + url.search }).toString();
  url.pathname = "/sign-in";
  return NextResponse.redirect(url);
}

export const config = { matcher: "/teams/:path*" };
