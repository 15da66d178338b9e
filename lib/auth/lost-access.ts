import { type Subject, allow, policy } from "@/lib/access";
import { onDocument } from "@/lib/access/levels";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { type Prisma, type ShareLink, db } from "@/lib/db";
import { NEXT_VERSION } from "@/lib/db/version";
import { queryCredential } from "./access-query";
import { toSubject } from "./to-subject";

// What must end for good when someone loses access, so that it doesn't come back with the access. The features and the
// company directory both take access away, so this is below them both.

/** Who made a change, and when. */
type Change = ActorIn & { readonly now: Date };

export const LINK_LABEL = "A link to a document";

const keptLinks = policy("ShareLink", { type: "link", actions: ["view"] }, (link) => [
  allow(
    "view",
    "manager",
    link.document.matches((document) => onDocument(document, "manager")),
  ),
]);

/** Call this after the directory has changed someone's roles or their membership. */
export async function endWhatLapsed(change: Change, userId: string): Promise<void> {
  if (!(await subjectOf(change, userId)).member) await endRequestsOf(change, { requesterId: userId });
  await endLapsedLinks(change, { makerId: userId });
}

/**
 * Call this after a change that may have removed someone as a document's manager. Their links have already stopped
 * working. This deletes the links, so that they don't work again if the person becomes a manager again.
 */
export async function endLapsedLinks(change: Change, among: Prisma.ShareLinkWhereInput = {}): Promise<void> {
  const { orgId } = change;
  for (const { makerId } of await db().shareLink.groupBy({ by: ["makerId"], where: { ...among, orgId } })) {
    const maker = withoutTemporaryRoles(await subjectOf(change, makerId));
    const theirs = { ...among, orgId, makerId };
    const kept = await db().shareLink.findMany({ where: { AND: [theirs, keptLinks.for(maker).where("view")] } });
    const keptIds = new Set(kept.map(({ id }) => id));
    for (const link of await db().shareLink.findMany({ where: theirs })) {
      if (keptIds.has(link.id)) continue;
      await db().shareLink.delete({ where: { id: link.id } });
      await recordLinkEnd(change, "link.lapse", link);
    }
  }
}

export function recordLinkEnd(actor: ActorIn, action: string, link: Omit<ShareLink, "hash">): Promise<void> {
  const { id: linkId, documentId: target, makerId, expiresAt } = link;
  return recordAccessChange(actor, { action, target, label: LINK_LABEL, before: { linkId, makerId, expiresAt } });
}

/**
 * Ends the requests that are pending or running. Call this when a member is suspended or removed, or a role is deleted.
 * Otherwise reinstating the member would bring their temporary roles back.
 */
export async function endRequestsOf(
  change: Change,
  of: ({ requesterId: string } | { roleId: string }) & { status?: "approved" },
): Promise<void> {
  const { orgId, now } = change;
  const open = await db().accessRequest.findMany({
    where: { ...of, orgId, OR: [{ status: "pending" }, { status: "approved", until: { gt: now } }] },
    include: { role: true, requester: { select: { user: { select: { name: true } } } } },
  });
  for (const { id, requesterId, requester, role, status, until } of open) {
    const ending = { status: "ended", until: until && now };
    await db().accessRequest.update({ where: { id }, data: { ...ending, ...NEXT_VERSION } });
    await recordAccessChange(change, {
      action: "access-request.delete",
      target: id,
      label: `${role.key} for ${requester.user.name}`,
      before: { requesterId, role: role.key, status, until },
      after: { requesterId, role: role.key, ...ending },
    });
  }
}

async function subjectOf({ orgId, now }: Change, id: string): Promise<Subject> {
  const { slug } = await db().organization.findUniqueOrThrow({ where: { id: orgId }, select: { slug: true } });
  const [row] = await queryCredential({ kind: "user", id }, slug, now);
  if (row === undefined) throw new Error("The access query always returns the holder's row.");
  return toSubject(row, "session", now);
}
