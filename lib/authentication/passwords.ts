import { hash, verify } from "@node-rs/argon2";
import { newSecret } from "@/lib/base/secrets";

/** The library's defaults: argon2id, 19 MiB, two passes. One password can be typed in several Unicode forms. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

let decoy: Promise<string> | undefined;

/** Takes as long for an account that has no password, or does not exist, as for one that does. */
export async function verifyPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  const matches = await verify(stored ?? (await (decoy ??= hashPassword(newSecret()))), password.normalize("NFKC"));
  return matches && Boolean(stored);
}
