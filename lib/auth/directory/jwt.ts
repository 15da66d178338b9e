import { jwtVerify } from "jose";
import { Problem } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { type Groups, groupsIn } from "./groups";
import { identityIn, userOf } from "./identities";
import { keysOf } from "./keys";

/** What a JWT adds to knowing who its bearer is. */
export interface VerifiedJwt {
  readonly groups: Groups;
  readonly expiresAt: Date;
}

// #region verify-jwt
/** Never the token's choice: `none` needs no key, and HS256 would take the public key for a secret. */
const ALGORITHMS = ["RS256", "PS256", "ES256", "EdDSA"];

/** The bearer of an access token that the configured issuer made for this API, or null. */
export async function readJwt(token: string): Promise<{ userId: string; jwt: VerifiedJwt } | null> {
  const { oidc } = settings();
  if (oidc?.jwtAudience === undefined) return null;

  const verified = await jwtVerify<{ exp: number }>(token, keysOf(oidc.issuer), {
    issuer: oidc.issuer,
    audience: oidc.jwtAudience,
    algorithms: ALGORITHMS,
    // jose checks an expiry only if there is one.
    requiredClaims: ["exp", "sub"],
  }).catch((error: unknown) => {
    if (error instanceof Problem) throw error;
    return null;
  });
  const identity = verified && identityIn(verified.payload, oidc.issuer);
  if (!identity) return null;

  const { payload } = verified;
  const { id } = await userOf(identity, payload);
  return {
    userId: id,
    jwt: { groups: groupsIn(payload, oidc.jwtGroupsClaim), expiresAt: new Date(payload.exp * 1000) },
  };
}
// #endregion
