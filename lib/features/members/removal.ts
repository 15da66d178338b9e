import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { endRequestsOf } from "@/lib/auth/lost-access";
import type { Call } from "@/lib/endpoints/endpoint";
import { checkVersion } from "@/lib/endpoints/version";
import { changeAccess } from "@/lib/endpoints/write";
import { asGrantor, assertMayGrant } from "@/lib/features/delegation/grantor";
import { recordLostShares } from "@/lib/features/delegation/losses";
import { voidInvitations, withdrawSentBy } from "@/lib/features/invitations/cleanup";
import { endLapsedLinks } from "@/lib/features/links/cleanup";
import { leaveRooms } from "@/lib/features/rooms/participants";
import { transferRooms } from "@/lib/features/rooms/succession";
import { nameOf } from "../users/name";
import { disownDocuments, leaveTeams, releaseReports, tokenIdsOf } from "./departure";
import { memberRecords, memberTable, settingsOf } from "./records";

/** Posts, orders and messages belong to the user rather than to the membership, so they stay. */
export function removeMember(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const member = await memberRecords.require(caller, "view", { id });
    // An invitation or a group can bring the member back without their denies, so removal counts as lifting them. The
    // policy refuses this too, but its message can't name the permissions.
    assertMayGrant(await asGrantor(caller), { permissions: [...expand(member.memberAccess.denies)] });
    const where = { orgId_userId: { orgId, userId: id } };
    await memberTable(caller).authorize("delete", where);
    checkVersion(member.version, version);

    const ended = await endMembership(caller, id, member.user?.email ?? null, () =>
      memberTable(caller).delete({ where }),
    );
    await recordAccessChange(caller, {
      action: "member.delete",
      target: id,
      label: nameOf(member.user),
      before: { ...settingsOf(member), ...ended },
    });
  });
}

/**
 * Transfers or ends everything that depends on a membership. `remove` deletes the membership itself. Returns the ids to
 * record in the audit log.
 */
export async function endMembership(
  caller: Caller,
  userId: string,
  email: string | null,
  remove: () => Promise<unknown>,
): Promise<{ roomIds: string[]; tokenIds: string[] }> {
  await voidInvitations(caller, email);
  await withdrawSentBy(caller, userId);
  await releaseReports(caller, userId);
  const roomIds = await leaveRooms(caller, userId);
  const tokenIds = await tokenIdsOf(caller.orgId, userId);
  await leaveTeams(caller, userId);
  await endRequestsOf(caller, { requesterId: userId });
  await disownDocuments(caller, userId);
  await recordLostShares(caller, { userId });
  await remove();
  await transferRooms(caller, userId);
  await endLapsedLinks(caller, { makerId: userId });
  return { roomIds, tokenIds };
}
