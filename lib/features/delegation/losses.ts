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
 * Call before deleting something that members hold. The database drops their grants in silence,
 * so this writes each loss to the log, and outdates any form that still shows the grant.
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

/** Call before deleting a team or a membership. The database drops its shares in silence. */
export async function recordLostShares(actor: ActorIn, holder: { teamId: string } | { userId: string }): Promise<void> {
  for (const share of await db().share.findMany({ where: { ...holder, orgId: actor.orgId } })) {
    await recordShareChange(actor, "share.delete", { before: share });
  }
}
