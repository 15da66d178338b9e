import { expand } from "@/lib/access/permissions";
import { recordAccessChange, recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db";
import { authorize, checkVersion } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { asGiver, assertMayGive } from "@/lib/features/delegation/giver";
import { voidInvitations, withdrawSentBy } from "@/lib/features/invitations/endings";
import { leaveRooms, passOnRooms } from "@/lib/features/rooms/succession";
import { memberPolicy } from "./policy";
import { memberRecords, settingsOf } from "./records";

/** Posts, orders and messages belong to the user rather than to the membership, so they stay. */
export function removeMember(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const member = await memberRecords.require(caller, "view", { id });
    // An invitation or a group can bring them back with a clean record, so removing them lifts their denies.
    // The policy refuses this too, but cannot name the permissions.
    assertMayGive(await asGiver(caller), { permissions: [...expand(member.standing.denies)] });
    authorize(caller, memberPolicy, "delete", member);
    checkVersion(member.version, version);

    await voidInvitations(caller, member.user.email);
    await withdrawSentBy(caller, id);
    await releaseReports(caller, id);
    const roomIds = await leaveRooms(caller, id);
    const tokenIds = (await db().token.findMany({ where: { orgId, holderId: id } })).map((token) => token.id);
    await db().membership.delete({ where: { orgId_userId: { orgId, userId: id } } });
    await passOnRooms(caller, id);
    await recordAccessChange(caller, {
      action: "member.delete",
      target: id,
      label: member.user.name,
      before: { ...settingsOf(member), roomIds, tokenIds },
    });
  });
}

async function releaseReports(caller: Caller, managerId: string): Promise<void> {
  const where = { orgId: caller.orgId, managerId };
  for (const { userId } of await db().membership.findMany({ where, select: { userId: true } })) {
    await recordChange(caller, "person.update", userId, { managerId: null });
  }
  await db().membership.updateMany({ where, data: { managerId: null, ...NEXT_VERSION } });
}
