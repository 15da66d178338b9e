import type { Subject } from "@/lib/access";
import { queryMembers } from "./access-query";
import { toSubject } from "./to-subject";

export interface MemberSubject {
  readonly id: string;
  readonly name: string;
  readonly subject: Subject;
}

/** Members as policies would see them if they called now, built by the code that builds a real caller. */
export async function memberSubjects(orgId: string, userId?: string): Promise<MemberSubject[]> {
  const rows = await queryMembers(orgId, userId);
  return rows.map((row) => ({ id: row.userId ?? "", name: row.name ?? "", subject: toSubject(row, "session") }));
}
