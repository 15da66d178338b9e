import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { type Prisma, db } from "@/lib/db";
import { NEXT_VERSION } from "@/lib/endpoints/write";
import { recordShareChange } from "../shares/audit";

export interface Loss {
  /** What is being deleted, such as `category <id>`. */
  readonly of: string;
  /** The list on a member that names it, and its value there. */
  readonly field: "roles" | "categoryIds" | "accountIds";
  readonly value: string;
  readonly holders: Prisma.MembershipWhereInput;
}

/**
 * Call this before deleting something that members hold. The database deletes their grants silently, so this logs each
 * loss. It also raises each member's version, so that an open form that still shows the grant gets a 412.
 */
export async function recordLoss(actor: ActorIn, { of, field, value, holders }: Loss): Promise<void> {
  const where = { ...holders, orgId: actor.orgId };
  const members = await db().membership.findMany({ where, select: { userId: true, user: { select: { name: true } } } });
  await db().membership.updateMany({ where, data: NEXT_VERSION });
  for (const { userId, user } of members) {
    await recordAccessChange(actor, {
      action: "member.revoke",
      target: userId,
      label: `${user.name}, as ${of} was deleted`,
      before: { [field]: [value] },
      after: { [field]: [] },
    });
  }
}

/** Call this before deleting a team or a membership, to log the shares that the database then deletes silently. */
export async function recordLostShares(actor: ActorIn, holder: { teamId: string } | { userId: string }): Promise<void> {
  for (const share of await db().share.findMany({ where: { ...holder, orgId: actor.orgId } })) {
    await recordShareChange(actor, "share.delete", { before: share });
  }
}
