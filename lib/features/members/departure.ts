import { type Caller, idOf } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import { updatePaths } from "@/lib/authz-prisma";
import { mappingsOf } from "@/lib/callers/groups";
import { schema } from "@/lib/db/generated/authz/schema";
import { NEXT_VERSION, prisma } from "@/lib/db/prisma";
import { endRequests, recordLostShares } from "@/lib/writes/cascades";
import { voidInvitations, withdrawSentBy } from "../invitations/cleanup";
import { leaveRooms } from "../rooms/participants";

// This uses the unscoped client, because a removal changes records that the caller may be unable to view.

/**
 * Transfers or ends what depends on a membership that is about to be deleted, and returns ids for the audit log. Posts,
 * orders and messages belong to the user rather than to the membership, so they stay.
 */
export async function beforeDeparture(
  caller: Caller,
  userId: string,
  email: string | null,
): Promise<{ roomIds: string[]; tokenIds: string[] }> {
  await voidInvitations(caller, email);
  await withdrawSentBy(caller, userId);
  await releaseReports(caller, userId);
  const roomIds = await leaveRooms(caller, userId);
  const tokens = await prisma().token.findMany({
    where: { orgId: caller.orgId, holderId: userId },
    select: { id: true },
  });
  await leaveTeams(caller, userId);
  await endRequests(caller, { requesterId: userId });
  await disownDocuments(caller, userId);
  await recordLostShares(caller, { userId });
  return { roomIds, tokenIds: tokens.map(({ id }) => id) };
}

async function releaseReports(caller: Caller, managerId: string): Promise<void> {
  const where = { orgId: caller.orgId, managerId };
  const reports = await prisma().membership.findMany({ where, select: { orgId: true, userId: true } });
  await prisma().membership.updateMany({ where, data: { managerId: null, ...NEXT_VERSION } });
  for (const report of reports) {
    await updatePaths(prisma(), schema, "Membership", report);
    const change = { before: { managerId }, after: { managerId: null } };
    await recordAccessChange(caller, {
      action: "person.update",
      target: report.userId,
      label: "Someone's manager",
      ...change,
    });
  }
}

/** Removes a member from every team, and raises the teams' versions so that open forms that list them get a 412. */
async function leaveTeams(caller: Caller, userId: string): Promise<void> {
  const { orgId } = caller;
  const where = { orgId, members: { some: { userId } } };
  for (const { id, name } of await prisma().team.updateManyAndReturn({ where, data: NEXT_VERSION })) {
    const change = { before: { memberIds: [userId] }, after: { memberIds: [] } };
    await recordAccessChange(caller, { action: "team.leave", target: id, label: name, ...change });
  }
  await prisma().teamMember.deleteMany({ where: { orgId, userId } });
}

/**
 * A departing member's folders and documents stay where they are, with their shares and no owner. Transferring them
 * would give the new owner access, and anyone with `document:manage:any` can already manage them.
 */
async function disownDocuments(caller: Caller, ownerId: string): Promise<void> {
  const change = { where: { orgId: caller.orgId, ownerId }, data: { ownerId: null, ...NEXT_VERSION } };
  const folders = (await prisma().folder.updateMany(change)).count;
  const documents = (await prisma().document.updateMany(change)).count;
  if (folders + documents === 0) return;
  await recordAccessChange(caller, {
    action: "member.disown",
    target: ownerId,
    label: "The folders and documents of a member who has left",
    before: { ownerId, folders, documents },
    after: { ownerId: null, folders, documents },
  });
}

export async function holdsMappedRole(caller: Caller): Promise<boolean> {
  // A JWT's roles come from its own groups, and are not always stored.
  const groups = caller.credential.kind === "user" ? caller.credential.jwt?.groups : null;
  if (groups && (await mappingsOf(groups, caller.orgId)).length > 0) return true;
  return (await prisma().mappedRole.count({ where: { orgId: caller.orgId, userId: idOf(caller) } })) > 0;
}

/**
 * Leaving and being invited again must not lift a deny. So a member with denies leaves behind a suspended membership
 * that holds only those.
 */
export async function deleteOwnMembership(caller: Caller, denies: readonly string[]): Promise<void> {
  const own = { orgId: caller.orgId, userId: idOf(caller) };
  const { version } = await prisma().membership.delete({ where: { orgId_userId: own } });
  if (denies.length === 0) return;
  await prisma().membership.create({ data: { ...own, active: false, denies: denies.join(" "), version: version + 1 } });
}
