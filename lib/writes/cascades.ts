import { type ActorIn, type TimedActor, recordAccessChange } from "@/lib/audit/events";
import { NEXT_VERSION, type Prisma, type Share, type ShareLink, prisma } from "@/lib/db/prisma";

// What goes with a deleted record. The database would delete most of it silently, so these functions log it. They use the
// unscoped client, because the caller may be unable to view it.

interface Loss {
  /** What is being deleted, such as `category <id>`. */
  readonly of: string;
  /** The list on a member that names it, and its value there. */
  readonly field: "roles" | "categoryIds" | "accountIds";
  readonly value: string;
  readonly holders: Prisma.MembershipWhereInput;
}

/**
 * Logs each member's loss of something that they hold, and returns their ids. It also raises their versions, so that an
 * open form that still shows the grant gets a 412.
 */
export async function recordLoss(actor: ActorIn, { of, field, value, holders }: Loss): Promise<string[]> {
  const where = { ...holders, orgId: actor.orgId };
  const members = await prisma().membership.findMany({
    where,
    select: { userId: true, user: { select: { name: true } } },
  });
  await prisma().membership.updateMany({ where, data: NEXT_VERSION });
  for (const { userId, user } of members) {
    await recordAccessChange(actor, {
      action: "member.revoke",
      target: userId,
      label: `${user.name}, as ${of} was deleted`,
      before: { [field]: [value] },
      after: { [field]: [] },
    });
  }
  return members.map(({ userId }) => userId);
}

/** How the log describes a kind of record. Its declaration uses the same, so a cascade reads like any other change. */
export interface Log<Row> {
  readonly target: (row: Row) => string;
  readonly label: (row: Row) => string;
  readonly fields: (row: Row) => object;
}

// Whoever reads the log may be unable to view the folder or document, so these hold ids and never names.
export const SHARE_LOG: Log<Share> = {
  target: ({ folderId, documentId }) => folderId ?? documentId ?? "",
  label: ({ folderId }) => `Who may open a ${folderId ? "folder" : "document"}`,
  fields: ({ userId, teamId, everyone, level, expiresAt }) => ({
    ...(userId && { userId }),
    ...(teamId && { teamId }),
    ...(everyone && { everyone }),
    level,
    ...(expiresAt && { expiresAt }),
  }),
};

export const LINK_LOG: Log<ShareLink> = {
  target: ({ documentId }) => documentId,
  label: () => "A link to a document",
  fields: ({ id, makerId, expiresAt }) => ({ linkId: id, makerId, expiresAt }),
};

export function recordEnd<Row>(actor: ActorIn, action: string, log: Log<Row>, row: Row): Promise<void> {
  return recordAccessChange(actor, { action, target: log.target(row), label: log.label(row), before: log.fields(row) });
}

/** For the shares of a team, a member, a folder or a document, and a document's links. */
export async function recordLostShares(
  actor: ActorIn,
  of: { teamId: string } | { userId: string } | { folderId: string } | { documentId: string },
): Promise<void> {
  const where = { ...of, orgId: actor.orgId };
  for (const share of await prisma().share.findMany({ where }))
    await recordEnd(actor, "share.delete", SHARE_LOG, share);
  const links = "documentId" in where ? await prisma().shareLink.findMany({ where }) : [];
  for (const link of links) await recordEnd(actor, "link.delete", LINK_LOG, link);
}

/** Ends those of these requests that are pending or running. */
export async function endRequests(actor: TimedActor, among: Prisma.AccessRequestWhereInput): Promise<void> {
  const { orgId, now } = actor;
  const open = await prisma().accessRequest.findMany({
    where: { ...among, orgId, OR: [{ status: "pending" }, { status: "approved", until: { gt: now } }] },
  });
  for (const { id, requesterId, status, until } of open) {
    const ending = { status: "ended", until: until && now };
    const { role, requester } = await prisma().accessRequest.update({
      where: { id },
      data: { ...ending, ...NEXT_VERSION },
      select: { role: true, requester: { select: { user: { select: { name: true } } } } },
    });
    await recordAccessChange(actor, {
      action: "access-request.delete",
      target: id,
      label: `${role.key} for ${requester.user.name}`,
      before: { requesterId, role: role.key, status, until },
      after: { requesterId, role: role.key, ...ending },
    });
  }
}
