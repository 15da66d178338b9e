import { recordAccessChange, recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { mappingsOf } from "@/lib/auth/directory/mapped-roles";
import { updatePaths } from "@/lib/authz-prisma";
import { db } from "@/lib/db";
import { schema } from "@/lib/db/generated/authz/schema";
import { NEXT_VERSION } from "@/lib/endpoints/write";

// This uses the unscoped client, because a removal changes records that the caller may be unable to view.

export async function releaseReports(caller: Caller, managerId: string): Promise<void> {
  const where = { orgId: caller.orgId, managerId };
  const reports = await db().membership.findMany({ where, select: { orgId: true, userId: true } });
  await db().membership.updateMany({ where, data: { managerId: null, ...NEXT_VERSION } });
  for (const report of reports) {
    await updatePaths(db(), schema, "Membership", report);
    await recordChange(caller, "person.update", report.userId, { managerId: null });
  }
}

/** Removes a member from every team, and raises the teams' versions so that open forms that list them get a 412. */
export async function leaveTeams(caller: Caller, userId: string): Promise<void> {
  const { orgId } = caller;
  const where = { orgId, members: { some: { userId } } };
  for (const { id, name } of await db().team.updateManyAndReturn({ where, data: NEXT_VERSION })) {
    const change = { before: { memberIds: [userId] }, after: { memberIds: [] } };
    await recordAccessChange(caller, { action: "team.leave", target: id, label: name, ...change });
  }
  await db().teamMember.deleteMany({ where: { orgId, userId } });
}

/**
 * A departing member's folders and documents stay where they are, with their shares and no owner. Transferring them
 * would give the new owner access, and anyone with `document:manage:any` can already manage them.
 */
export async function disownDocuments(caller: Caller, ownerId: string): Promise<void> {
  const change = { where: { orgId: caller.orgId, ownerId }, data: { ownerId: null, ...NEXT_VERSION } };
  const folders = (await db().folder.updateMany(change)).count;
  const documents = (await db().document.updateMany(change)).count;
  if (folders + documents === 0) return;
  await recordAccessChange(caller, {
    action: "member.disown",
    target: ownerId,
    label: "The folders and documents of a member who has left",
    before: { ownerId, folders, documents },
    after: { ownerId: null, folders, documents },
  });
}

/** The tokens that go with a membership. */
export async function tokenIdsOf(orgId: string, holderId: string): Promise<string[]> {
  return (await db().token.findMany({ where: { orgId, holderId }, select: { id: true } })).map(({ id }) => id);
}

export async function holdsMappedRole(caller: Caller): Promise<boolean> {
  // A JWT's roles come from its own groups, and are not always stored.
  const groups = caller.credential.kind === "user" ? caller.credential.jwt?.groups : null;
  if (groups && (await mappingsOf(groups, caller.orgId)).length > 0) return true;
  return (await db().mappedRole.count({ where: { orgId: caller.orgId, userId: idOf(caller) } })) > 0;
}

/**
 * Leaving and being invited again must not lift a deny. So a member with denies leaves behind a suspended membership
 * that holds only those.
 */
export async function deleteOwnMembership(caller: Caller, denies: readonly string[]): Promise<void> {
  const own = { orgId: caller.orgId, userId: idOf(caller) };
  const { version } = await db().membership.delete({ where: { orgId_userId: own } });
  if (denies.length === 0) return;
  await db().membership.create({ data: { ...own, active: false, denies: denies.join(" "), version: version + 1 } });
}
