import { readFileSync } from "node:fs";
import path from "node:path";
import { type Settings, settings } from "@/lib/base/settings";

export function secretFile({ dataDir }: Pick<Settings, "dataDir">): string {
  return path.join(dataDir, "secret");
}

let secret: string | undefined;

/** The key that session cookies are encrypted with: AUTH_SECRET, or the file made at the first start. */
export function authSecret(): string {
  secret ??= settings().secret ?? readFileSync(secretFile(settings()), "utf8").trim();
  if (secret.length < 32) throw new Error("The session secret is shorter than 32 characters.");
  return secret;
}
