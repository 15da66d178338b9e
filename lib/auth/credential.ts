import { LRUCache } from "lru-cache";
import { decode } from "next-auth/jwt";
import { ownOrigin } from "@/lib/base/origin";
import { processWide } from "@/lib/base/process-wide";
import { digest } from "@/lib/base/secrets";
import { type VerifiedJwt, readJwt } from "./directory/jwt";
import { authSecret } from "./secret";

export const TOKEN_PREFIX = "kw_";

/** What a request presents. It says who to look up, and nothing of what they may do. */
export type Credential =
  | { readonly kind: "none" }
  | { readonly kind: "unreadable" }
  | { readonly kind: "session"; readonly id: string }
  | { readonly kind: "token"; readonly hash: string }
  /** A user whom the server vouches for: it has verified their JWT, or asks about them, as about an inviter. */
  | { readonly kind: "user"; readonly id: string; readonly jwt?: VerifiedJwt };

// #region read-credential
/** For the API. An Authorization header decides alone: a bad one never falls back to the cookie. */
export async function readCredential(headers: Headers): Promise<Credential> {
  const authorization = headers.get("authorization");
  if (authorization === null) return readSessionCookie(headers);

  const [, scheme = "", value = ""] = /^(\w+) +(\S+)$/.exec(authorization) ?? [];
  if (/^bearer$/i.test(scheme)) return value.startsWith(TOKEN_PREFIX) ? readToken(value) : readAccessToken(value);
  if (/^basic$/i.test(scheme)) return readToken(/:(.*)/s.exec(Buffer.from(value, "base64").toString())?.[1] ?? "");
  return { kind: "unreadable" };
}
// #endregion

function readToken(token: string): Credential {
  return token.startsWith(TOKEN_PREFIX) ? { kind: "token", hash: digest(token) } : { kind: "unreadable" };
}

async function readAccessToken(token: string): Promise<Credential> {
  const bearer = await readJwt(token);
  return bearer ? { kind: "user", id: bearer.userId, jwt: bearer.jwt } : { kind: "unreadable" };
}

export function usesSecureCookies(headers: Headers): boolean {
  return ownOrigin(headers).startsWith("https:");
}

/** A cookie always decrypts to the same session id, so that much is remembered. The session itself never is. */
const sessionIds = processWide("cookies", () => new LRUCache<string, string>({ max: 5000 }));

export async function readSessionCookie(headers: Headers): Promise<Credential> {
  const name = `${usesSecureCookies(headers) ? "__Secure-" : ""}authjs.session-token`;
  const cookies = headers.get("cookie")?.split(/; */) ?? [];
  const cookie = cookies.find((pair) => pair.startsWith(`${name}=`));
  if (cookie === undefined) return { kind: "none" };

  let id = sessionIds.get(cookie);
  if (id === undefined) {
    const payload = await decode({ token: cookie.slice(name.length + 1), secret: authSecret(), salt: name }).catch(
      () => null,
    );
    if (typeof payload?.sid !== "string") return { kind: "none" };
    sessionIds.set(cookie, (id = payload.sid));
  }
  return { kind: "session", id };
}
