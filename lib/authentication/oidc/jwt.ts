import { type JWTPayload, type JWTVerifyResult, jwtVerify } from "jose";
import type { VerifiedJwt } from "@/lib/access/caller";
import { Problem } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { accountOfAccessToken } from "./carry-over";
import { groupsIn } from "./groups";
import { createAccount, identityIn } from "./identities";
import { assertAllowedClient, subjectClaimOf } from "./jwt-claims";
import { keysOf } from "./keys";
import { Unusable, logRefusal } from "./refusals";

/** Never let the token choose the algorithm: `none` needs no key, and HS256 would use the public key as the secret. */
const ALGORITHMS = ["RS256", "PS256", "ES256", "EdDSA"];

/** The bearer of an access token that the configured issuer made for this API, or null. */
export async function readJwt(token: string): Promise<{ userId: string; jwt: VerifiedJwt } | null> {
  const { oidc } = settings();
  if (oidc?.jwtAudience === undefined) return null;
  try {
    const verified = await jwtVerify<{ exp: number }>(token, keysOf(oidc.issuer), {
      issuer: oidc.issuer,
      audience: oidc.jwtAudience,
      algorithms: ALGORITHMS,
      // jose checks an expiry only if there is one.
      requiredClaims: ["exp", "sub"],
    }).catch((error: unknown) => {
      throw error instanceof Problem ? error : new Unusable(describeFailure(error));
    });
    if (isIdToken(verified, oidc.clientId)) throw new Unusable("This is an ID token, not an access token.");

    const { payload } = verified;
    assertAllowedClient(payload, oidc);
    const identity = identityIn(payload, oidc.issuer, subjectClaimOf(payload, oidc));
    const user = (await accountOfAccessToken(identity, payload, oidc)) ?? (await createAccount(identity, payload));
    return {
      userId: user.id,
      jwt: { groups: groupsIn(payload, oidc.jwtGroupsClaim), expiresAt: new Date(payload.exp * 1000) },
    };
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    await logRefusal("jwt", error.message);
    return null;
  }
}

/** An ID token always lists the client that asked for it in `aud`, and may list this API beside it. */
function isIdToken({ payload, protectedHeader }: JWTVerifyResult, clientId: string): boolean {
  if (/^(application\/)?at\+jwt$/i.test(protectedHeader.typ ?? "")) return false;
  const audiences: unknown[] = [payload.aud].flat();
  if (audiences.includes(clientId)) return true;
  // Detect an ID token that was issued to another client. Some access tokens have these claims too, but they have a
  // scope.
  if ("scope" in payload || "scp" in payload) return false;
  return "nonce" in payload || "at_hash" in payload || (audiences.length > 1 && audiences.includes(payload.azp));
}

/** jose names the claim that failed, and gives a payload only once the signature has been checked. */
function describeFailure(error: unknown): string {
  const { message, claim = "", payload } = error as Error & { claim?: string; payload?: JWTPayload };
  if (payload?.[claim] === undefined) return `${message}.`;
  const advice =
    payload.ver === "1.0" ? " It is a v1 token, so set requestedAccessTokenVersion to 2 in the API's manifest." : "";
  return `${message}: ${JSON.stringify(payload[claim])}.${advice}`;
}
