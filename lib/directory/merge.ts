import type { Claim } from "@/lib/access/caller";
import type { AccessChange, TimedActor } from "@/lib/audit/events";
import { readClock } from "@/lib/base/clock";
import { unique, words } from "@/lib/base/lists";
import { type AccessRow, queryMembers } from "@/lib/callers/access-query";
import { rolesFrom } from "@/lib/callers/to-caller";
import { NEXT_VERSION, type User, prisma } from "@/lib/db/prisma";
import { writeAsSystem } from "@/lib/writes/as-system";

/**
 * Merges two accounts that have turned out to be one person. The kept account takes over everything that the spare one
 * holds and owns, including its suspensions and denies, so that merging lifts none. The spare account is suspended.
 * Call this in a transaction.
 */
export async function mergeAccounts(kept: User, spare: User): Promise<void> {
  const moved = await prisma().identity.updateMany({ where: { userId: spare.id }, data: { userId: kept.id } });
  // Another request has merged them meanwhile. Doing it again would pass on the suspension made below.
  if (moved.count === 0) return;
  await prisma().session.deleteMany({ where: { userId: spare.id } });
  const memberships = await prisma().membership.findMany({ where: { userId: spare.id }, orderBy: { orgId: "asc" } });
  const now = readClock();
  for (const { orgId } of memberships) {
    const actor = { account: kept, viewing: null, orgId, now };
    await writeAsSystem(actor, [spare.id, kept.id], () => mergeIn(actor, kept, spare));
  }
}

async function mergeIn({ orgId, now }: TimedActor, kept: User, spare: User): Promise<AccessChange | null> {
  const members = await queryMembers(orgId, now);
  const both = members.filter(({ userId }) => userId === kept.id || userId === spare.id);
  const old = both.find(({ userId }) => userId === spare.id);
  if (old === undefined) return null;

  // An organization must keep one active owner, so its last owner doesn't inherit their other account's restrictions.
  const owners = members.filter((row) => row.active && roleKeysOf(row).includes("owner"));
  const binding = owners.length > 0 && owners.every((owner) => both.includes(owner)) ? owners : both;
  const claims = [...new Map(both.flatMap(claimsOf).map((claim) => [JSON.stringify(claim), claim])).values()];
  const merged = {
    active: binding.every((row) => row.active),
    denies: unique(binding.flatMap((row) => words(row.denies))).join(" "),
    grants: unique(both.flatMap((row) => words(row.grants))).join(" "),
    claims: JSON.stringify(claims),
  };
  const from = { orgId, userId: spare.id };
  const to = { orgId, userId: kept.id };
  await prisma().membership.upsert({
    where: { orgId_userId: to },
    create: { ...to, ...merged, byDirectory: Boolean(old.byDirectory) },
    update: { ...merged, ...NEXT_VERSION },
  });
  await transferAccess(from, to);
  await transferRecords(from, to);
  await prisma().membership.update({ where: { orgId_userId: from }, data: { active: false, ...NEXT_VERSION } });

  const { grants, denies } = old;
  return {
    action: "member.merge",
    target: spare.id,
    label: kept.name,
    before: {
      userId: spare.id,
      active: Boolean(old.active),
      denies,
      grants,
      claims: claimsOf(old),
      roles: roleKeysOf(old),
    },
    after: { userId: kept.id, ...merged, claims, roles: unique(both.flatMap(roleKeysOf)) },
  };
}

interface Member {
  readonly orgId: string;
  readonly userId: string;
}

/** Each row moves unless the kept account has one like it. Mapped roles come with the next token's groups. */
async function transferAccess(from: Member, to: Member): Promise<void> {
  await prisma().memberRole.updateMany({ where: { ...from, role: { holders: { none: to } } }, data: to });
  await prisma().teamMember.updateMany({ where: { ...from, team: { members: { none: to } } }, data: to });
  await prisma().categoryGrant.updateMany({ where: { ...from, category: { editors: { none: to } } }, data: to });
  await prisma().accountGrant.updateMany({ where: { ...from, account: { grants: { none: to } } }, data: to });
  await prisma().participant.updateMany({ where: { ...from, room: { participants: { none: to } } }, data: to });
  const unshared = { shares: { none: to } };
  await prisma().share.updateMany({ where: { ...from, OR: [{ folder: unshared }, { document: unshared }] }, data: to });
  await prisma().mappedRole.deleteMany({ where: from });
}

/**
 * Rules depend on who owns a record. If these stayed behind, drafts would be lost and someone could approve their own
 * order.
 */
async function transferRecords({ orgId, userId: from }: Member, { userId: to }: Member): Promise<void> {
  await prisma().post.updateMany({ where: { orgId, authorId: from }, data: { authorId: to } });
  await prisma().product.updateMany({ where: { orgId, creatorId: from }, data: { creatorId: to } });
  await prisma().order.updateMany({ where: { orgId, placedById: from }, data: { placedById: to } });
  await prisma().room.updateMany({ where: { orgId, creatorId: from }, data: { creatorId: to } });
  await prisma().folder.updateMany({ where: { orgId, ownerId: from }, data: { ownerId: to } });
  await prisma().document.updateMany({ where: { orgId, ownerId: from }, data: { ownerId: to } });
}

function roleKeysOf(row: AccessRow): string[] {
  return rolesFrom(row, "assigned").map(({ key }) => key);
}

function claimsOf(row: AccessRow): Claim[] {
  return (JSON.parse(row.claims ?? "[]") as Claim[]).map(({ type, value }) => ({ type, value }));
}
