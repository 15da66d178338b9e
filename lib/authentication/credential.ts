import type { Credential } from "@/lib/access/caller";
import { digest } from "@/lib/base/secrets";
import { findSessionCookie } from "./cookies";
import { readJwt } from "./oidc/jwt";

export const TOKEN_PREFIX = "kw_";

/** For the API. If a token is sent, only the token counts: a bad one never falls back to the cookie. */
export async function readCredential(headers: Headers): Promise<Credential> {
  const authorization = headers.get("authorization");
  if (authorization === null) return readSessionCookie(headers);

  const [, scheme = "", value = ""] = /^(\w+) +(\S+)$/.exec(authorization) ?? [];
  if (/^bearer$/i.test(scheme)) return value.startsWith(TOKEN_PREFIX) ? readToken(value) : readAccessToken(value);
  if (/^basic$/i.test(scheme)) return readBasic(Buffer.from(value, "base64").toString(), headers);
  return { kind: "unreadable" };
}

/**
 * In Basic, the password is an API token. Any other password is meant for a reverse proxy, so the cookie is used
 * instead.
 */
async function readBasic(pair: string, headers: Headers): Promise<Credential> {
  const [, user, password = ""] = /^([^:]*):(.*)/s.exec(pair) ?? [];
  if (user === undefined || user.startsWith(TOKEN_PREFIX) || password.startsWith(TOKEN_PREFIX))
    return readToken(password);
  return readSessionCookie(headers);
}

function readToken(token: string): Credential {
  return token.startsWith(TOKEN_PREFIX) ? { kind: "token", hash: digest(token) } : { kind: "unreadable" };
}

async function readAccessToken(token: string): Promise<Credential> {
  const bearer = await readJwt(token);
  return bearer ? { kind: "user", id: bearer.userId, jwt: bearer.jwt } : { kind: "unreadable" };
}

export async function readSessionCookie(headers: Headers): Promise<Credential> {
  const cookie = await findSessionCookie(headers);
  return cookie ? { kind: "session", id: cookie.sessionId } : { kind: "none" };
}
