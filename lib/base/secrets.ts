import { createHash, randomBytes } from "node:crypto";

/** 256 random bits, safe in a URL. */
export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** What is stored in place of a secret. A fast hash is enough, as random secrets cannot be guessed. */
export function digest(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
