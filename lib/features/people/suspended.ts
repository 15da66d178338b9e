import type { Caller } from "@/lib/access";
import { inBatches } from "@/lib/base/lists";
import { dbFor } from "@/lib/writes/db";

/** Those of these people whom the caller can see to be suspended. */
export async function suspendedAmong(caller: Caller, userIds: readonly string[]): Promise<Set<string>> {
  const suspended = await inBatches(userIds, (some) =>
    dbFor(caller).membership.findMany({ where: { userId: { in: some }, active: false }, select: { userId: true } }),
  );
  return new Set(suspended.map(({ userId }) => userId));
}
