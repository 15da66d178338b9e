import type { Subject } from "@/lib/access";
import { type Prisma, db } from "@/lib/db";
import { queryMembers } from "./access-query";
import { toSubject } from "./to-subject";

/** A filter for active memberships. One that the directory created is active only while it holds a role. */
export const ACTIVE_MEMBER: Prisma.MembershipWhereInput = {
  active: true,
  OR: [
    { byDirectory: false },
    { roles: { some: { role: { active: true } } } },
    { mappedRoles: { some: { mapping: { role: { active: true } } } } },
    {
      teams: { some: { team: { ancestors: { some: { ancestor: { roles: { some: { role: { active: true } } } } } } } } },
    },
  ],
};

export interface MemberSubject {
  readonly id: string;
  readonly name: string;
  readonly subject: Subject;
}

/** The organization's members as policies would see them right now, built by the same code as a real caller. */
export async function memberSubjects({ orgId, now }: Subject, userId?: string): Promise<MemberSubject[]> {
  const rows = await queryMembers(orgId, now, userId);
  return rows.map((row) => ({ id: row.userId ?? "", name: row.name ?? "", subject: toSubject(row, "session", now) }));
}

/** Keeps the active members. This uses the unscoped client because it depends on roles, which few callers may read. */
export async function activeAmong<Member extends { userId: string }>(
  orgId: string,
  members: readonly Member[],
): Promise<Member[]> {
  const active = await db().membership.findMany({ where: { orgId, ...ACTIVE_MEMBER }, select: { userId: true } });
  const ids = new Set(active.map(({ userId }) => userId));
  return members.filter(({ userId }) => ids.has(userId));
}
