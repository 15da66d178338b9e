import type { z } from "zod";

/** A mistake that the operator can fix. Its message is one sentence, shown without a stack trace. */
export class SetupError extends Error {}

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads variables against a schema. Blank counts as unset. No message repeats a value, which may be a secret. */
export function readEnvironment<Values>(schema: z.ZodType<Values>, env: Environment): Values {
  const given = Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const parsed = schema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new SetupError(`${issue?.path.join(".")} ${issue?.message}.`);
}

/** Whether traffic to an address is safe from the network: it uses HTTPS, or stays on loopback. */
export function isSecure(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === "https:" || (url?.protocol === "http:" && isLoopback(url.hostname));
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}
