import { z } from "zod";
import { readClaimPath } from "./claim-path";
import { type Environment, isSecure, readEnvironment } from "./environment";

const secureAddress = z.string().refine(isSecure, "must be an https:// address, or an http:// one on loopback");
const claimPath = z
  .string()
  .transform(readClaimPath)
  .pipe(z.array(z.string(), "must be a name, a dotted path, a URL or a JSON list of keys"));
const withIssuer = z.string("must be set when KEYWARD_OIDC_ISSUER is");

const oidcEnvironment = z
  .object({
    KEYWARD_OIDC_ISSUER: z
      .string("must be set when any other KEYWARD_OIDC_ or KEYWARD_JWT_ setting is")
      .pipe(secureAddress),
    KEYWARD_OIDC_CLIENT_ID: withIssuer,
    KEYWARD_OIDC_CLIENT_SECRET: withIssuer,
    KEYWARD_OIDC_ORGANIZATIONS: withIssuer.regex(
      /^(\*|[a-z0-9-]+( *, *[a-z0-9-]+)*)$/,
      "must be organizations' slugs with commas between them, or * for all",
    ),
    KEYWARD_OIDC_SCOPE: z
      .string()
      .regex(/(^| )openid( |$)/, "must include openid")
      .default("openid profile email"),
    KEYWARD_OIDC_SUBJECT_CLAIM: z.string().default("sub"),
    KEYWARD_OIDC_GROUPS_CLAIM: claimPath.default(["groups"]),
    KEYWARD_OIDC_DIRECTORY_URL: secureAddress.optional(),
    KEYWARD_JWT_AUDIENCE: z.string().optional(),
    KEYWARD_JWT_CLIENTS: z
      .string()
      .regex(/^[^\s,]+( *, *[^\s,]+)*$/, "must be client ids with commas between them")
      .optional(),
    KEYWARD_JWT_SUBJECT_CLAIM: z.string().optional(),
    KEYWARD_JWT_GROUPS_CLAIM: claimPath.optional(),
  })
  .refine((values) => values.KEYWARD_JWT_AUDIENCE !== values.KEYWARD_OIDC_CLIENT_ID, {
    path: ["KEYWARD_JWT_AUDIENCE"],
    error: "must differ from KEYWARD_OIDC_CLIENT_ID, or an ID token would pass for an access token",
  });

export const OIDC_SETTING_NAMES = Object.keys(oidcEnvironment.shape);

/** The company directory. docs/company-sign-in.md describes each setting. */
export interface OidcSettings {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  /** The slugs of the organizations whose group mappings count. */
  readonly organizations: readonly string[] | "all";
  readonly scope: string;
  /** The claim that says who an ID token is about. It must have the value that `jwtSubjectClaim` has in their JWT. */
  readonly subjectClaim: string;
  readonly groupsClaim: readonly string[];
  readonly directoryUrl: string | undefined;
  /** Without one, no JWT is accepted. */
  readonly jwtAudience: string | undefined;
  /** The applications whose access tokens are accepted. Without a list, any whose token has the audience. */
  readonly jwtClients: readonly string[] | undefined;
  readonly jwtSubjectClaim: string;
  readonly jwtGroupsClaim: readonly string[];
}

export function readOidc(env: Environment): OidcSettings | undefined {
  if (!OIDC_SETTING_NAMES.some((name) => env[name]?.trim())) return undefined;
  const values = readEnvironment(oidcEnvironment, env);
  return {
    issuer: values.KEYWARD_OIDC_ISSUER,
    clientId: values.KEYWARD_OIDC_CLIENT_ID,
    clientSecret: values.KEYWARD_OIDC_CLIENT_SECRET,
    organizations: values.KEYWARD_OIDC_ORGANIZATIONS === "*" ? "all" : values.KEYWARD_OIDC_ORGANIZATIONS.split(/ *, */),
    scope: values.KEYWARD_OIDC_SCOPE,
    subjectClaim: values.KEYWARD_OIDC_SUBJECT_CLAIM,
    groupsClaim: values.KEYWARD_OIDC_GROUPS_CLAIM,
    directoryUrl: values.KEYWARD_OIDC_DIRECTORY_URL,
    jwtAudience: values.KEYWARD_JWT_AUDIENCE,
    jwtClients: values.KEYWARD_JWT_CLIENTS?.split(/ *, */),
    jwtSubjectClaim: values.KEYWARD_JWT_SUBJECT_CLAIM ?? values.KEYWARD_OIDC_SUBJECT_CLAIM,
    jwtGroupsClaim: values.KEYWARD_JWT_GROUPS_CLAIM ?? values.KEYWARD_OIDC_GROUPS_CLAIM,
  };
}

/**
 * The configured issuer, with and without a trailing slash. Both have the same discovery document and so are the same
 * provider. This keeps accounts working when the operator corrects the setting.
 */
export function spellingsOf(issuer: string): string[] {
  return [issuer, issuer.endsWith("/") ? issuer.slice(0, -1) : `${issuer}/`];
}
