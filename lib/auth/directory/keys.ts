import { type JWTVerifyGetKey, createRemoteJWKSet } from "jose";
import { z } from "zod";
import { log } from "@/lib/base/log";
import { Problem } from "@/lib/base/problem";
import { processWide } from "@/lib/base/process-wide";
import { isSecure } from "@/lib/base/settings";

/** An unknown key id has the keys fetched again, which is how a rotation is noticed, but no oftener than this. */
const REFETCH_PAUSE_MS = 5000;
/** How long a key that the issuer has withdrawn may still be trusted. */
const KEY_CACHE_MS = 5 * 60_000;
const TIMEOUT_MS = 5000;

/** The token's fault. Told by code, since the proxy and the routes each have their own copy of jose's classes. */
const NO_SUCH_KEY = /^ERR_JWKS_(NO_MATCHING_KEY|MULTIPLE_MATCHING_KEYS)$/;

const keySets = processWide("jwks", () => new Map<string, Promise<JWTVerifyGetKey>>());

/** Finds a token's key among those that the issuer publishes. If they cannot be read, that is a 503. */
export function keysOf(issuer: string): JWTVerifyGetKey {
  return async (header, token) => {
    try {
      return await (
        await keySetOf(issuer)
      )(header, token);
    } catch (error) {
      if (NO_SUCH_KEY.test(String((error as { code?: unknown }).code))) throw error;
      log.error({ event: "directory.keys-unavailable", reason: String(error) });
      throw new Problem(503, "The token cannot be checked, as its issuer is not answering.", { retryAfterSeconds: 5 });
    }
  };
}

function keySetOf(issuer: string): Promise<JWTVerifyGetKey> {
  const keySet =
    keySets.get(issuer) ??
    discover(issuer).catch((error: unknown) => {
      keySets.delete(issuer);
      throw error;
    });
  keySets.set(issuer, keySet);
  return keySet;
}

async function discover(issuer: string): Promise<JWTVerifyGetKey> {
  const response = await fetch(`${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
    redirect: "error",
    cache: "no-store",
  });
  if (!response.ok) throw new Error(`Discovery answered ${response.status}.`);
  const metadata = z.object({ issuer: z.literal(issuer), jwks_uri: z.string().refine(isSecure) });
  return createRemoteJWKSet(new URL(metadata.parse(await response.json()).jwks_uri), {
    cooldownDuration: REFETCH_PAUSE_MS,
    cacheMaxAge: KEY_CACHE_MS,
    timeoutDuration: TIMEOUT_MS,
  });
}
