import { type JWTVerifyGetKey, createRemoteJWKSet } from "jose";
import { log } from "@/lib/base/log";
import { Problem } from "@/lib/base/problem";
import { processWide } from "@/lib/base/process-wide";
import { PROVIDER_TIMEOUT_MS, discover } from "./discovery";

/**
 * An unknown key id triggers a refetch of the keys, which is how a rotation is noticed, but no more often than this.
 */
const REFETCH_PAUSE_MS = 5000;
/** How long a key that the issuer has withdrawn may still be trusted. */
const KEY_CACHE_MS = 5 * 60_000;

/**
 * Errors that are the token's fault. Matched by code, because the proxy and the routes each bundle their own jose
 * classes.
 */
const NO_SUCH_KEY = /^ERR_JWKS_(NO_MATCHING_KEY|MULTIPLE_MATCHING_KEYS)$/;

const keySets = processWide("jwks", () => new Map<string, JWTVerifyGetKey>());

/** Finds a token's key among those that the issuer publishes. If they cannot be read, that is a 503. */
export function keysOf(issuer: string): JWTVerifyGetKey {
  return async (header, token) => {
    try {
      const keySet = await keySetOf(issuer);
      return await keySet(header, token);
    } catch (error) {
      if (NO_SUCH_KEY.test(String((error as { code?: unknown }).code))) throw error;
      log.error({ event: "directory.keys-unavailable", reason: String(error) });
      if (error instanceof Problem) throw error;
      throw new Problem(503, "The token cannot be checked, as its issuer is not answering.", { retryAfterSeconds: 5 });
    }
  };
}

async function keySetOf(issuer: string): Promise<JWTVerifyGetKey> {
  const { issuer: actual, jwks_uri: address } = await discover(issuer);
  if (actual !== issuer) {
    const mismatch = `KEYWARD_OIDC_ISSUER is ${issuer}, but the provider calls itself ${actual}. They must match exactly.`;
    throw new Problem(503, mismatch, { retryAfterSeconds: 60 });
  }
  const keySet =
    keySets.get(address) ??
    createRemoteJWKSet(new URL(address), {
      cooldownDuration: REFETCH_PAUSE_MS,
      cacheMaxAge: KEY_CACHE_MS,
      timeoutDuration: PROVIDER_TIMEOUT_MS,
    });
  keySets.set(address, keySet);
  return keySet;
}
