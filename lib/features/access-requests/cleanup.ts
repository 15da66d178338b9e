import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db";
import { NEXT_VERSION } from "@/lib/endpoints/write";
import { withStatus } from "./status";

/**
 * Call this when a member is suspended or removed, or a role is deleted. Otherwise reinstating the member would bring
 * their temporary roles back.
 */
export async function endRequestsOf(caller: Caller, of: { requesterId: string } | { roleId: string }): Promise<void> {
  const { orgId, now } = caller;
  const where = { ...of, orgId, OR: [withStatus("pending", now), withStatus("approved", now)] };
  const open = await db().accessRequest.findMany({
    where,
    include: { role: true, requester: { select: { user: { select: { name: true } } } } },
  });
  for (const { id, requesterId, requester, role, status, until } of open) {
    const ending = { status: "ended", until: until && now };
    await db().accessRequest.update({ where: { id }, data: { ...ending, ...NEXT_VERSION } });
    await recordAccessChange(caller, {
      action: "access-request.delete",
      target: id,
      label: `${role.key} for ${requester.user.name}`,
      before: { requesterId, role: role.key, status, until },
      after: { requesterId, role: role.key, ...ending },
    });
  }
}
