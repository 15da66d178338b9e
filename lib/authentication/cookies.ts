import { decode, encode } from "@auth/core/jwt";
import { LRUCache } from "lru-cache";
import type { NextAuthConfig } from "next-auth";
import { ownOrigin } from "@/lib/base/origin";
import { processWide } from "@/lib/base/process-wide";
import { authSecret } from "./secret";

export function usesSecureCookies(headers: Headers): boolean {
  return ownOrigin(headers).startsWith("https:");
}

/**
 * A browser shares cookies among all the ports of a host, so two apps on localhost would overwrite each other's.
 * On any port but 80 and 443, the name therefore holds the port.
 */
export function cookieName(headers: Headers, name: string, securePrefix = "__Secure-"): string {
  const { port } = new URL(ownOrigin(headers));
  return `${usesSecureCookies(headers) ? securePrefix : ""}${port && `port-${port}.`}authjs.${name}`;
}

function sessionCookieName(headers: Headers): string {
  return cookieName(headers, "session-token");
}

/** next-auth's own name for the session cookie. It is also the salt, so that a cookie is valid under any name. */
function defaultName(headers: Headers): string {
  return `${usesSecureCookies(headers) ? "__Secure-" : ""}authjs.session-token`;
}

/** The part of next-auth's configuration that names and encrypts its cookies. */
export function cookieConfig(headers: Headers): Pick<NextAuthConfig, "useSecureCookies" | "cookies" | "jwt"> {
  const salt = defaultName(headers);
  return {
    useSecureCookies: usesSecureCookies(headers),
    cookies: {
      sessionToken: { name: sessionCookieName(headers) },
      callbackUrl: { name: cookieName(headers, "callback-url") },
      csrfToken: { name: cookieName(headers, "csrf-token", "__Host-") },
      pkceCodeVerifier: { name: cookieName(headers, "pkce.code_verifier") },
      state: { name: cookieName(headers, "state") },
      nonce: { name: cookieName(headers, "nonce") },
    },
    jwt: { encode: (params) => encode({ ...params, salt }), decode: (params) => decode({ ...params, salt }) },
  };
}

const MOST_TRIED = 8;

/**
 * The first session cookie that this app's secret can decrypt. It tries the one named for this port, then the one with
 * the default name, then those of other ports, where another instance may have signed the browser in.
 */
export async function findSessionCookie(headers: Headers): Promise<{ value: string; sessionId: string } | null> {
  const [own, salt] = [sessionCookieName(headers), defaultName(headers)];
  const cookies = (headers.get("cookie")?.split(/; */) ?? []).map((pair) => pair.split("=", 2));
  const ranked = [
    ...cookies.filter(([name]) => name === own),
    ...cookies.filter(([name = ""]) => name !== own && name === salt),
    ...cookies.filter(([name = ""]) => name !== own && name !== salt && name.replace(/port-\d+\./, "") === salt),
  ];
  for (const [, value = ""] of ranked.slice(0, MOST_TRIED)) {
    const sessionId = await sessionIdIn(value, salt);
    if (sessionId !== undefined) return { value, sessionId };
  }
  return null;
}

/** A cookie always decrypts to the same session id, so that result is cached. The session itself never is. */
const sessionIds = processWide("cookies", () => new LRUCache<string, string>({ max: 5000 }));

async function sessionIdIn(token: string, salt: string): Promise<string | undefined> {
  const key = `${salt}=${token}`;
  if (!sessionIds.has(key)) {
    const payload = await decode({ token, secret: authSecret(), salt }).catch(() => null);
    if (typeof payload?.sid === "string") sessionIds.set(key, payload.sid);
  }
  return sessionIds.get(key);
}

/** next-auth reads one name only, so it is handed the session cookie under that one. */
export async function withOwnCookieNames(request: Headers): Promise<Headers> {
  const session = await findSessionCookie(request);
  if (session === null) return request;
  const own = sessionCookieName(request);
  const others =
    request
      .get("cookie")
      ?.split(/; */)
      .filter((pair) => !pair.startsWith(`${own}=`)) ?? [];
  const headers = new Headers(request);
  headers.set("cookie", [...others, `${own}=${session.value}`].join("; "));
  return headers;
}
