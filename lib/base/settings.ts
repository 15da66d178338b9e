import path from "node:path";
import { z } from "zod";
import { type Environment, SetupError, isLoopback, readEnvironment } from "./environment";
import { OIDC_SETTING_NAMES, type OidcSettings, readOidc } from "./oidc-settings";
import { readSmtpOptions } from "./smtp-settings";

export { SetupError, isLoopback, isSecure } from "./environment";

const whole = (min: number, max: number): z.ZodType<number, string> =>
  z
    .string()
    .refine((text) => /^\d+$/.test(text) && +text >= min && +text <= max, `must be a number from ${min} to ${max}`)
    .transform(Number);
const flag = z.enum(["0", "1"], "must be 0 or 1").default("0");
const address = z.url({ protocol: /^https?$/, error: "must be an address that starts with http:// or https://" });

/** `?schema=` is Prisma's way to name a schema. */
export function postgresUrl(error: string): z.ZodType<string> {
  return z
    .url({ protocol: /^postgres(ql)?$/, error })
    .refine(
      (url) => /^[\w-]{0,63}$/.test(URL.parse(url)?.searchParams.get("schema") ?? ""),
      "must name its schema with at most 63 letters, digits, hyphens and underscores",
    );
}

const environment = z.object({
  PORT: whole(1, 65535).default(3000),
  KEYWARD_HOST: z.string().default("127.0.0.1"),
  KEYWARD_URL: address.refine((url) => URL.parse(url)?.pathname === "/", "must have no path").optional(),
  KEYWARD_DATA_DIR: z.string().default(".data"),
  KEYWARD_DEMO: flag,
  KEYWARD_TRUST_PROXY: flag,
  KEYWARD_DB_POOL: whole(1, 500).default(10),
  DATABASE_URL: postgresUrl("must be a postgresql:// URL, or unset").optional(),
  KEYWARD_SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: "must be an smtp:// or smtps:// URL, or unset", abort: true })
    .superRefine((url, context) => {
      const options = readSmtpOptions(new URL(url));
      if ("error" in options) context.addIssue(options.error);
    })
    .optional(),
  AUTH_SECRET: z.string().min(32, "must be at least 32 characters long").optional(),
});

export const SETTING_NAMES = [...Object.keys(environment.shape), ...OIDC_SETTING_NAMES];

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
  readonly smtpUrl: string | undefined;
  readonly secret: string | undefined;
  readonly oidc: OidcSettings | undefined;
}

export function readSettings(env: Environment): Settings {
  const values = readEnvironment(environment, env);
  const demo = values.KEYWARD_DEMO === "1";
  const url = values.KEYWARD_URL === undefined ? undefined : new URL(values.KEYWARD_URL);
  if (demo && !(isLoopback(values.KEYWARD_HOST) && isLoopback(url?.hostname ?? "localhost"))) {
    throw new SetupError("The demo lets anyone in and runs on loopback only, so set KEYWARD_DEMO=0 for this address.");
  }
  const reachedFromOutside = values.KEYWARD_TRUST_PROXY === "1" || !isLoopback(values.KEYWARD_HOST);
  if (values.KEYWARD_SMTP_URL !== undefined && url === undefined && reachedFromOutside && !demo) {
    throw new SetupError("KEYWARD_URL must be set when KEYWARD_SMTP_URL is, as the links in emails are made from it.");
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
    smtpUrl: values.KEYWARD_SMTP_URL,
    secret: values.AUTH_SECRET,
    oidc: readOidc(env),
  };
}

let current: Settings | undefined;

export function settings(): Settings {
  return (current ??= readSettings(process.env));
}
