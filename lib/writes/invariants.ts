import { allow, policy, withoutTemporaryRoles } from "@/lib/access";
import { NOBODY } from "@/lib/access/caller";
import { documentLevelPolicy } from "@/lib/access/levels";
import type { TimedActor } from "@/lib/audit/events";
import { LIMITS } from "@/lib/base/limits";
import { batches, groupBy, inBatches } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { type AccessRow, queryCredential, queryMembers } from "@/lib/callers/access-query";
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
    for (const members of filtersFor(who)) {
      await endRequests(actor, { requesterId: members, NOT: { requester: ACTIVE_MEMBER } });
      await endLapsedLinks(actor, { makerId: members });
    }
  }
}

/** Conditions on a user's id, each small enough for one statement. */
function filtersFor(who: Exclude<Affected, { links: object }>): (string | { in: string[] } | undefined)[] {
  if (who === "everyone") return [undefined];
  return "userId" in who ? [who.userId] : batches(who.userIds, LIMITS.idsPerQuery).map((ids) => ({ in: ids }));
}

const keptLinks = policy("ShareLink", { type: "link", actions: ["view"] }, (link) => [
  allow("view", "manager", link.document.allows(documentLevelPolicy, "manage")),
]);

async function endLapsedLinks(actor: TimedActor, among: Prisma.ShareLinkWhereInput): Promise<void> {
  const { orgId, now } = actor;
  const include = { document: { select: { ownerId: true } } } as const;
  const byMaker = groupBy(
    await prisma().shareLink.findMany({ where: { ...among, orgId }, include }),
    ({ makerId }) => makerId,
  );
  const members = await inBatches([...byMaker.keys()], (ids) => queryMembers(orgId, now, ids));
  const rows = new Map(members.map((row) => [row.userId, row]));
  for (const [makerId, links] of byMaker) {
    const row = rows.get(makerId) ?? (await queryOutsider(actor, makerId));
    const maker = withoutTemporaryRoles(row ? toCaller(row, "session", now) : NOBODY);
    // Most links are made by the document's owner, and for those the policy needs no query.
    if (links.every(({ document }) => documentLevelPolicy.for(maker).canEvery("manage", document))) continue;
    const where = { AND: [{ ...among, orgId, makerId }, keptLinks.for(maker).where("view")] };
    const kept = new Set((await prisma().shareLink.findMany({ where, select: { id: true } })).map(({ id }) => id));
    for (const link of links.filter(({ id }) => !kept.has(id))) {
      await prisma().shareLink.delete({ where: { id: link.id } });
      await recordEnd(actor, "link.lapse", LINK_LOG, link);
    }
  }
}

/** Someone with no membership keeps their links only if they are the superuser. */
async function queryOutsider({ orgId, now }: TimedActor, id: string): Promise<AccessRow | undefined> {
  const { slug } = await prisma().organization.findUniqueOrThrow({ where: { id: orgId }, select: { slug: true } });
  return (await queryCredential({ kind: "user", id }, slug, now))[0];
}
