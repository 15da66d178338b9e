import path from "node:path";
import { z } from "zod";
import { readClaimPath } from "./claim-path";

/** A mistake that the operator can mend. Its message is one sentence, shown without a stack. */
export class SetupError extends Error {}

const whole = (min: number, max: number): z.ZodType<number, string> =>
  z
    .string()
    .refine((text) => /^\d+$/.test(text) && +text >= min && +text <= max, `must be a number from ${min} to ${max}`)
    .transform(Number);
const flag = z.enum(["0", "1"], "must be 0 or 1").default("0");
const address = z.url({ protocol: /^https?$/, error: "must be an address that starts with http:// or https://" });
const secureAddress = z.string().refine(isSecure, "must be an https:// address, or an http:// one on loopback");
const claimPath = z
  .string()
  .transform(readClaimPath)
  .pipe(z.array(z.string(), "must be a name, a dotted path, a URL or a JSON list of keys"));
const withIssuer = z.string("must be set when KEYWARD_OIDC_ISSUER is");

const environment = z.object({
  PORT: whole(1, 65535).default(3000),
  KEYWARD_HOST: z.string().default("127.0.0.1"),
  KEYWARD_URL: address.refine((url) => URL.parse(url)?.pathname === "/", "must have no path").optional(),
  KEYWARD_DATA_DIR: z.string().default(".data"),
  KEYWARD_DEMO: flag,
  KEYWARD_TRUST_PROXY: flag,
  KEYWARD_DB_POOL: whole(1, 500).default(10),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// URL, or unset" }).optional(),
  AUTH_SECRET: z.string().min(32, "must be at least 32 characters long").optional(),
});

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
    KEYWARD_OIDC_GROUPS_CLAIM: claimPath.default(["groups"]),
    KEYWARD_OIDC_DIRECTORY_URL: secureAddress.optional(),
    KEYWARD_JWT_AUDIENCE: z.string().optional(),
    KEYWARD_JWT_GROUPS_CLAIM: claimPath.optional(),
  })
  .refine((values) => values.KEYWARD_JWT_AUDIENCE !== values.KEYWARD_OIDC_CLIENT_ID, {
    path: ["KEYWARD_JWT_AUDIENCE"],
    error: "must differ from KEYWARD_OIDC_CLIENT_ID, or an ID token would pass for an access token",
  });

export const SETTING_NAMES = [...Object.keys(environment.shape), ...Object.keys(oidcEnvironment.shape)];

/** The company directory. docs/company-sign-in.md describes each setting. */
export interface OidcSettings {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  /** The slugs of the organizations whose group mappings count. */
  readonly organizations: readonly string[] | "all";
  readonly scope: string;
  readonly groupsClaim: readonly string[];
  readonly directoryUrl: string | undefined;
  /** Without one, no JWT is accepted. */
  readonly jwtAudience: string | undefined;
  readonly jwtGroupsClaim: readonly string[];
}

export interface Settings {
  readonly port: number;
  readonly host: string;
  /** The origin that people reach the app at, when the operator has named one. */
  readonly origin: string | undefined;
  readonly dataDir: string;
  readonly demo: boolean;
  readonly trustProxy: boolean;
  readonly poolSize: number;
  readonly databaseUrl: string | undefined;
  readonly secret: string | undefined;
  readonly oidc: OidcSettings | undefined;
}

type Environment = Readonly<Record<string, string | undefined>>;

/** Reads variables against a schema. Blank counts as unset. No message repeats a value, which may be a secret. */
export function readEnvironment<Values>(schema: z.ZodType<Values>, env: Environment): Values {
  const given = Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const parsed = schema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new SetupError(`${issue?.path.join(".")} ${issue?.message}.`);
}

export function readSettings(env: Environment): Settings {
  const values = readEnvironment(environment, env);
  const demo = values.KEYWARD_DEMO === "1";
  const url = values.KEYWARD_URL === undefined ? undefined : new URL(values.KEYWARD_URL);
  if (demo && !(isLoopback(values.KEYWARD_HOST) && isLoopback(url?.hostname ?? "localhost"))) {
    throw new SetupError("The demo lets anyone in and runs on loopback only, so set KEYWARD_DEMO=0 for this address.");
  }
  return {
    port: values.PORT,
    host: values.KEYWARD_HOST,
    origin: url?.origin,
    dataDir: path.resolve(/* turbopackIgnore: true */ values.KEYWARD_DATA_DIR),
    demo,
    trustProxy: values.KEYWARD_TRUST_PROXY === "1",
    poolSize: values.KEYWARD_DB_POOL,
    databaseUrl: values.DATABASE_URL,
    secret: values.AUTH_SECRET,
    oidc: readOidc(env),
  };
}

function readOidc(env: Environment): OidcSettings | undefined {
  if (!Object.keys(oidcEnvironment.shape).some((name) => env[name]?.trim())) return undefined;
  const values = readEnvironment(oidcEnvironment, env);
  return {
    issuer: values.KEYWARD_OIDC_ISSUER,
    clientId: values.KEYWARD_OIDC_CLIENT_ID,
    clientSecret: values.KEYWARD_OIDC_CLIENT_SECRET,
    organizations: values.KEYWARD_OIDC_ORGANIZATIONS === "*" ? "all" : values.KEYWARD_OIDC_ORGANIZATIONS.split(/ *, */),
    scope: values.KEYWARD_OIDC_SCOPE,
    groupsClaim: values.KEYWARD_OIDC_GROUPS_CLAIM,
    directoryUrl: values.KEYWARD_OIDC_DIRECTORY_URL,
    jwtAudience: values.KEYWARD_JWT_AUDIENCE,
    jwtGroupsClaim: values.KEYWARD_JWT_GROUPS_CLAIM ?? values.KEYWARD_OIDC_GROUPS_CLAIM,
  };
}

/** Whether what is sent to an address, and what comes back, is safe from the network between. */
export function isSecure(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === "https:" || (url?.protocol === "http:" && isLoopback(url.hostname));
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

let current: Settings | undefined;

export function settings(): Settings {
  return (current ??= readSettings(process.env));
}
