import { recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db";
import { NEXT_VERSION } from "@/lib/endpoints/write";

// A removal reaches records that the remover may not see.

export async function releaseReports(caller: Caller, managerId: string): Promise<void> {
  const where = { orgId: caller.orgId, managerId };
  for (const { userId } of await db().membership.findMany({ where, select: { userId: true } })) {
    await recordChange(caller, "person.update", userId, { managerId: null });
  }
  await db().membership.updateMany({ where, data: { managerId: null, ...NEXT_VERSION } });
}

/** The tokens that go with a membership. */
export async function tokenIdsOf(orgId: string, holderId: string): Promise<string[]> {
  return (await db().token.findMany({ where: { orgId, holderId }, select: { id: true } })).map(({ id }) => id);
}
