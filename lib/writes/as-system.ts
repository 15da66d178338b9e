import { type AccessChange, type TimedActor, recordAccessChange } from "@/lib/audit/events";
import { ownerIds } from "@/lib/callers/members";
import { transaction } from "@/lib/db/prisma";
import { keepInvariants } from "./invariants";
import { lockOrganization } from "./write";

/**
 * The write path for a change of access that no caller makes, such as the directory's. No policy is asked, but it takes
 * the lock, is logged, and keeps the invariants for these members. `work` returns what it changed, or null.
 */
export function writeAsSystem(
  actor: TimedActor,
  userIds: readonly string[],
  work: () => Promise<AccessChange | null>,
): Promise<void> {
  return transaction(async () => {
    await lockOrganization(actor.orgId, 1);
    // Nobody's sign-in should fail because an organization already has no owner.
    const needsOwner = userIds.length > 0 && (await ownerIds(actor.orgId)).length > 0;
    const change = await work();
    if (change === null) return;
    await recordAccessChange(actor, change);
    await keepInvariants(
      actor,
      userIds.map((userId) => ({ userId })),
      { needsOwner },
    );
  });
}
