import { cookies, headers } from "next/headers";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { cookieName, usesSecureCookies } from "./cookies";

// Where a visitor was going when they had to sign in. A cookie keeps it, so it survives any detour: sign-up, the home
// page, a failed company sign-in, or a password reset by email. It decides nothing, and only ever leads to this site.

const KEPT_SECONDS = 60 * 60;

/** The proxy sets this on a page that knows the way back: sign-in with a `callbackUrl`, or an invitation. */
export function returnToCookie(
  { pathname, searchParams }: Pick<URL, "pathname" | "searchParams">,
  request: Headers,
): ReturnToCookie | null {
  const isSignIn = pathname === "/sign-in" || pathname === "/sign-up";
  const address = pathname.startsWith("/invite/") ? pathname : isSignIn && searchParams.get("callbackUrl");
  if (!address) return null;
  const value = localPath(address, ownOrigin(request));
  return { ...attributes(request), value: value.length <= LONGEST ? value : "/", maxAge: KEPT_SECONDS };
}

export async function returnAddress(): Promise<string> {
  const request = await headers();
  return localPath((await cookies()).get(attributes(request).name)?.value, ownOrigin(request));
}

/** Call this once they have arrived. */
export async function forgetReturnAddress(): Promise<void> {
  const [jar, cookie] = [await cookies(), attributes(await headers())];
  if (jar.has(cookie.name)) jar.delete(cookie);
}

/** A browser drops a cookie of over 4 KB, and encoding can triple an address. */
const LONGEST = 1000;

type Attributes = { name: string; path: string; httpOnly: true; sameSite: "lax"; secure: boolean };

type ReturnToCookie = Attributes & { value: string; maxAge: number };

function attributes(request: Headers): Attributes {
  return {
    name: cookieName(request, "return-to"),
    path: "/",
    httpOnly: true,
    sameSite: "lax",
    secure: usesSecureCookies(request),
  };
}
