import { type JWK, calculateJwkThumbprint, exportJWK, generateKeyPair } from "jose";
import type { DirectoryPerson } from "@/lib/demo/directory";

export interface DirectoryOptions {
  /** Its address. It may have a path. */
  readonly issuer: string;
  readonly clientSecret: string;
  /** The origins that Keyward is reached at. */
  readonly appOrigins: readonly string[];
  /** Private keys. The first one signs. */
  readonly keys: readonly JWK[];
  readonly people: Readonly<Record<string, DirectoryPerson>>;
}

export const CLIENT_ID = "keyward";
export const API_AUDIENCE = "urn:keyward:api";
/** Access tokens keep their groups under a URL, as providers that namespace their claims do. */
export const CLAIMS_KEY = "https://keyward.test/claims";

/** What an operator would set to use this directory. */
export function settingsFor({
  issuer,
  clientSecret,
}: Pick<DirectoryOptions, "issuer" | "clientSecret">): Record<string, string> {
  return {
    KEYWARD_OIDC_ISSUER: issuer,
    KEYWARD_OIDC_CLIENT_ID: CLIENT_ID,
    KEYWARD_OIDC_CLIENT_SECRET: clientSecret,
    KEYWARD_OIDC_ORGANIZATIONS: "acme, globex, initech, hooli",
    KEYWARD_OIDC_DIRECTORY_URL: `${issuer}/groups`,
    KEYWARD_JWT_AUDIENCE: API_AUDIENCE,
    KEYWARD_JWT_GROUPS_CLAIM: JSON.stringify([CLAIMS_KEY, "groups"]),
  };
}

export async function newSigningKey(): Promise<JWK> {
  const key = await exportJWK((await generateKeyPair("RS256", { extractable: true })).privateKey);
  return { ...key, kid: await calculateJwkThumbprint(key), alg: "RS256", use: "sig" };
}
