import { z } from "zod";

const keys = z.array(z.string().min(1)).min(1);

/**
 * The keys that lead to a claim, or null if the text spells none. Dots separate keys, except in a
 * URL, which is one key. A JSON list spells any other path: `["resource_access", "my.app", "roles"]`.
 */
export function readClaimPath(text: string): string[] | null {
  if (!text.startsWith("[")) return keys.safeParse(text.includes("://") ? [text] : text.split(".")).data ?? null;
  try {
    return keys.parse(JSON.parse(text));
  } catch {
    return null;
  }
}
