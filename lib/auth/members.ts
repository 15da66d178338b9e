import type { Subject } from "@/lib/access";
import { type Prisma, db } from "@/lib/db";
import { queryMembers } from "./access-query";
import { toSubject } from "./to-subject";

/** The memberships that count, as a filter. One made by the directory counts only while it holds a role. */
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

/** The caller's fellow members as policies would see them if they called now, built by the code that builds a real caller. */
export async function memberSubjects({ orgId, now }: Subject, userId?: string): Promise<MemberSubject[]> {
  const rows = await queryMembers(orgId, now, userId);
  return rows.map((row) => ({ id: row.userId ?? "", name: row.name ?? "", subject: toSubject(row, "session", now) }));
}

/** Those of these members who count. Whether one does depends on their roles, which few callers may read. */
export async function activeAmong<Member extends { userId: string }>(
  orgId: string,
  members: readonly Member[],
): Promise<Member[]> {
  const active = await db().membership.findMany({ where: { orgId, ...ACTIVE_MEMBER }, select: { userId: true } });
  const ids = new Set(active.map(({ userId }) => userId));
  return members.filter(({ userId }) => ids.has(userId));
}
