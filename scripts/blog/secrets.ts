import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseEnv } from "node:util";
import { SetupError } from "@/lib/base/settings";
import { BLOG } from "./generate";

/** Made at the first start and then kept, so that a restart signs nobody out. */
export function blogSecrets(): { AUTH_SECRET: string; BLOG_PASSWORD: string } {
  const file = path.join(BLOG, ".env");
  const random = (bytes: number): string => randomBytes(bytes).toString("hex");
  if (!existsSync(file))
    writeFileSync(file, `AUTH_SECRET=${random(32)}\nBLOG_PASSWORD=${random(8)}\n`, { mode: 0o600 });

  const { AUTH_SECRET, BLOG_PASSWORD } = parseEnv(readFileSync(file, "utf8"));
  if (!AUTH_SECRET || !BLOG_PASSWORD) {
    throw new SetupError(`${file} needs AUTH_SECRET and BLOG_PASSWORD. Delete it to have new ones made.`);
  }
  return { AUTH_SECRET, BLOG_PASSWORD };
}
