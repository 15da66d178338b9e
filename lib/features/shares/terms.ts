import { rankOf } from "@/lib/access/levels";
import { expiryFrom } from "@/lib/base/expiry";
import { invalid } from "@/lib/base/problem";
import type { Share } from "@/lib/db/prisma";
import type { ShareChanges } from "./schema";

type Terms = Pick<Share, "level" | "expiresAt">;

export function termsAfter(before: Terms, { level, expiresAt: given, timeZone }: ShareChanges, now: Date): Terms {
  const expiresAt = given === undefined ? before.expiresAt : given && expiryFrom(given, timeZone, now);
  const after = { level: level ?? before.level, expiresAt: expiresAt || null };
  if (after.level === "manager" && after.expiresAt !== null) {
    throw invalid(
      "expiresAt",
      "A manager's share can't expire, as a manager could give themselves access that doesn't.",
    );
  }
  return after;
}

export function givesMore(before: Terms, after: Terms): boolean {
  const endOf = ({ expiresAt }: Terms): number => expiresAt?.getTime() ?? Infinity;
  return rankOf(after.level) > rankOf(before.level) || endOf(after) > endOf(before);
}
