import { allow, policy, withoutTemporaryRoles } from "@/lib/access";
import { NOBODY } from "@/lib/access/caller";
import { documentLevelPolicy } from "@/lib/access/levels";
import type { TimedActor } from "@/lib/audit/events";
import { conflict } from "@/lib/base/problem";
import { queryCredential } from "@/lib/callers/access-query";
import { ACTIVE_MEMBER, ownerIds } from "@/lib/callers/members";
import { toCaller } from "@/lib/callers/to-caller";
import { type Prisma, prisma } from "@/lib/db/prisma";
import { LINK_LOG, endRequests, recordEnd } from "./cascades";
import type { Affected } from "./declarations";

/**
 * What must hold after any change of access. The write path runs this before each commit.
 * 1. The organization has an active owner.
 * 2. Someone who isn't an active member has no open request. Otherwise their temporary role would come back with them.
 * 3. Each link's maker manages its document. Otherwise the link would work again if they became a manager again.
 */
export async function keepInvariants(
  actor: TimedActor,
  affected: readonly Affected[],
  { needsOwner = true } = {},
): Promise<void> {
  for (const who of affected.includes("everyone") ? (["everyone"] as const) : affected) {
    if (who !== "everyone" && "links" in who) {
      await endLapsedLinks(actor, who.links);
      continue;
    }
    if (needsOwner && (await ownerIds(actor.orgId)).length === 0) {
      throw conflict("An organization must keep one active owner.");
    }
    const userId = who === "everyone" ? undefined : who.userId;
    await endRequests(actor, { requesterId: userId, NOT: { requester: ACTIVE_MEMBER } });
    await endLapsedLinks(actor, { makerId: userId });
  }
}

const keptLinks = policy("ShareLink", { type: "link", actions: ["view"] }, (link) => [
  allow("view", "manager", link.document.allows(documentLevelPolicy, "manage")),
]);

async function endLapsedLinks(actor: TimedActor, among: Prisma.ShareLinkWhereInput): Promise<void> {
  const { orgId, now } = actor;
  for (const { makerId } of await prisma().shareLink.groupBy({ by: ["makerId"], where: { ...among, orgId } })) {
    const { slug } = await prisma().organization.findUniqueOrThrow({ where: { id: orgId }, select: { slug: true } });
    const [row] = await queryCredential({ kind: "user", id: makerId }, slug, now);
    const maker = withoutTemporaryRoles(row ? toCaller(row, "session", now) : NOBODY);
    const theirs = { ...among, orgId, makerId };
    const kept = await prisma().shareLink.findMany({ where: { AND: [theirs, keptLinks.for(maker).where("view")] } });
    const keptIds = new Set(kept.map(({ id }) => id));
    for (const link of await prisma().shareLink.findMany({ where: theirs })) {
      if (keptIds.has(link.id)) continue;
      await prisma().shareLink.delete({ where: { id: link.id } });
      await recordEnd(actor, "link.lapse", LINK_LOG, link);
    }
  }
}
