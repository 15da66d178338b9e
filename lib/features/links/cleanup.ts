import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { type Prisma, type ShareLink, db } from "@/lib/db";
import type { Item } from "../shares/item";
import { linkPolicy } from "./policy";

export const LINK_LABEL = "A link to a document";

/**
 * Call this after a change that may have removed someone as a document's manager. Their links have already stopped
 * working. This deletes the links, so that they don't work again if the person becomes a manager again.
 */
export async function endLapsedLinks(caller: Caller, among: Prisma.ShareLinkWhereInput = {}): Promise<void> {
  const { orgId, org, now } = caller;
  for (const { makerId } of await db().shareLink.groupBy({ by: ["makerId"], where: { ...among, orgId } })) {
    const maker = withoutTemporaryRoles(await resolveCaller({ kind: "user", id: makerId }, org.slug, now));
    const theirs = { ...among, orgId, makerId };
    const kept = await db().shareLink.findMany({ where: { AND: [theirs, linkPolicy.for(maker).where("view")] } });
    const keptIds = new Set(kept.map(({ id }) => id));
    for (const link of await db().shareLink.findMany({ where: theirs })) {
      if (keptIds.has(link.id)) continue;
      await db().shareLink.delete({ where: { id: link.id } });
      await recordLinkEnd(caller, "link.lapse", link);
    }
  }
}

/** The links to a document, or to any document below a folder. */
export function linksWithin({ kind, id }: Item): Prisma.ShareLinkWhereInput {
  return kind === "document"
    ? { documentId: id }
    : { document: { folder: { ancestors: { some: { ancestorId: id } } } } };
}

export function recordLinkEnd(actor: ActorIn, action: string, link: Omit<ShareLink, "hash">): Promise<void> {
  const { id: linkId, documentId: target, makerId, expiresAt } = link;
  return recordAccessChange(actor, { action, target, label: LINK_LABEL, before: { linkId, makerId, expiresAt } });
}
