import type { JWTPayload } from "jose";
import { log } from "@/lib/base/log";
import type { OidcSettings } from "@/lib/base/oidc-settings";
import { processWide } from "@/lib/base/process-wide";
import { Unusable } from "./refusals";

// Whom a verified access token is about, and which application it was issued to.

/** Throws unless the token was issued to an application that may call this API. */
export function assertAllowedClient(payload: JWTPayload, { jwtClients, jwtAudience }: OidcSettings): void {
  // RFC 9068's name comes first, then Okta's, and then Entra's and Auth0's.
  const client = payload.client_id ?? payload.cid ?? payload.azp;
  if (jwtClients !== undefined && !jwtClients.some((one) => one === client)) {
    throw new Unusable(
      `The token was issued to ${JSON.stringify(client ?? null)}, which is not in KEYWARD_JWT_CLIENTS.`,
    );
  }
  if (jwtClients === undefined && jwtAudience === "api://default") {
    const advice =
      "Every application on Okta's default server gets tokens for api://default, and Keyward accepts them all. Use an audience of your own, or set KEYWARD_JWT_CLIENTS.";
    warnOnce("directory.shared-audience", advice);
  }
}

/**
 * The claim that says who the bearer is. On Entra and Okta an access token's `sub` is not the ID token's, so under the
 * wrong settings a JWT would get an account of its own, which no suspension of the person reaches. That is refused.
 */
export function subjectClaimOf(payload: JWTPayload, { subjectClaim, jwtSubjectClaim }: OidcSettings): string {
  const differs = (claim: string): boolean => claim in payload && payload[claim] !== payload.sub;
  const isSameClaim = jwtSubjectClaim !== "sub" && jwtSubjectClaim === subjectClaim;
  if (differs("oid") && "tid" in payload && !isSameClaim) throw wrongSettings("Entra", "oid", "oid");
  const isOktasPair = jwtSubjectClaim === "uid" && subjectClaim === "sub";
  if (differs("uid") && "cid" in payload && !isSameClaim && !isOktasPair) throw wrongSettings("Okta", "sub", "uid");

  const other = ["oid", "uid"].find(differs);
  if (jwtSubjectClaim === "sub" && other !== undefined) {
    const advice = `Access tokens have "${other}" as well as "sub". Unless KEYWARD_OIDC_SUBJECT_CLAIM and KEYWARD_JWT_SUBJECT_CLAIM name claims with one value, suspending someone may not stop their JWT.`;
    warnOnce("directory.subject-claim", advice);
  }
  // Okta's token for a program has no `uid`, and the program's client id as its `sub`.
  const isProgram = payload.sub === (payload.cid ?? payload.client_id);
  return isProgram && !(jwtSubjectClaim in payload) ? "sub" : jwtSubjectClaim;
}

function wrongSettings(vendor: string, forIdTokens: string, forAccessTokens: string): Unusable {
  const advice = `On ${vendor}, set KEYWARD_OIDC_SUBJECT_CLAIM=${forIdTokens} and KEYWARD_JWT_SUBJECT_CLAIM=${forAccessTokens}. Until then, no person's JWT is accepted.`;
  warnOnce("directory.subject-claim", advice);
  return new Unusable(advice);
}

const warned = processWide("JWT warnings", () => new Set<string>());

function warnOnce(event: string, advice: string): void {
  if (!warned.has(advice)) log.warn({ event, advice });
  warned.add(advice);
}
